"""The banner that says why no plan exists, and offers remedies."""
