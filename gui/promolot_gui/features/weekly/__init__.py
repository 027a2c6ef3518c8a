"""The weekly routine: moving the plan on."""
