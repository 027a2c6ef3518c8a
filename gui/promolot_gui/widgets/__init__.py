"""Controls and dialogs that any feature may use. None knows of the open scenario."""
