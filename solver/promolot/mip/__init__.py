"""The whole model as one mixed-integer programme for HiGHS, which proves small cases."""
