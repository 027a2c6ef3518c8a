"""The `promolot` command, one subcommand to a file."""
