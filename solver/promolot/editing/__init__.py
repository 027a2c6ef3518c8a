"""What a user does to a scenario: cells of its tables, and changes to its structure."""
