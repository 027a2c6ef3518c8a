"""One module a command. Each has `add_to`, which declares it and sets `run`."""
