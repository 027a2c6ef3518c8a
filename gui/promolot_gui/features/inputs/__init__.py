"""The tabs in which the scenario is edited, and the Edit menu."""
