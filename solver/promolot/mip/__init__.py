"""The whole model as a mixed-integer programme, for HiGHS."""
