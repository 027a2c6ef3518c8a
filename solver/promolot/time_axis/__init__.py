"""What the labels of periods mean in time."""
