"""The plan against others: deciding apart, the planner's own calendar and a reference."""
