"""Which paper "the paper" is."""

from promolot.model.text import tr


def citation() -> str:
    return tr(
        "“Promotion and Production Coordination Decisions with Production Capacity Constraints” "
        "(Department of Industrial Engineering, Seoul National University)"
    )
