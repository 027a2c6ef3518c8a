"""Why no plan exists (diagnosis), and what would give one (remedies)."""
