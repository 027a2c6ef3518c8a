"""The parts of a diagnosis and its remedies."""
