"""The What if tab: what each alternative to the plan would cost."""
