"""The paper's own procedures, one to a file."""
