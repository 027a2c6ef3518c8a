"""One package a feature. They never import each other, and meet in the Workspace."""
