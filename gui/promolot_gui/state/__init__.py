"""What the window works on, with no widget: the document, its solves, their jobs and the log."""
