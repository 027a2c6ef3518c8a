"""The scenario file: its text, its contents and its schema."""
