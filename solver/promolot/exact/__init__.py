"""The exact search: bounds swept backward in time, then branch and bound forward."""
