"""The workbooks that Promolot writes: a scenario, which it also reads back, and a plan."""
