"""From the command to a window on screen, and what happens when something goes wrong."""
