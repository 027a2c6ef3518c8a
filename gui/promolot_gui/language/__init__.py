"""English or Korean: as the system has it, or as the user chooses."""
