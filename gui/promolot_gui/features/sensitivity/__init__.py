"""The Sensitivity tab: sweeps and the stress test."""
