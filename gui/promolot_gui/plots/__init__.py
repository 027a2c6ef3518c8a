"""The charts that features share, and the parts from which they make their own."""
