"""What the `promolot` command ends with. Scripts depend on these."""

from promolot.model.result import Status

SUCCESS = 0
BAD_INPUT = 2
INFEASIBLE = 3
UNKNOWN = 4
BEST_EFFORT = 5
INTERRUPTED = 130
"""What a shell reports for Ctrl-C."""
BROKEN_PIPE = 141
"""What a shell reports where the reader of the output, such as `head`, has left."""

FOR_STATUS = {
    Status.OPTIMAL: SUCCESS,
    Status.FEASIBLE: SUCCESS,
    Status.INFEASIBLE: INFEASIBLE,
    Status.UNKNOWN: UNKNOWN,
    Status.BEST_EFFORT: BEST_EFFORT,
}
