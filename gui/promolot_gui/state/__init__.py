"""What the window knows and works on, with no widget: the document, its solves and their jobs."""
