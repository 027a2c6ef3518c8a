"""The weekly routine: agreeing a plan, moving it on, and seeing what changed."""
