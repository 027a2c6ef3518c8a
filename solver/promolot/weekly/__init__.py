"""The weekly routine: agreeing a plan, rolling it forward and seeing what changed."""
