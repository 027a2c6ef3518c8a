"""From a planner's table to a scenario."""
