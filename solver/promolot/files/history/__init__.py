"""From a planner's table to a sales history."""
