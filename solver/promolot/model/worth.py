"""What a little more of each shared thing would add to profit."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Worth:
    """Estimates, by name and period: the prices that the search put on what is shared."""

    lines: Mapping[str, tuple[float, ...]]
    """Of one more capacity unit."""
    limits: Mapping[str, tuple[float, ...]]
    """Of one more of what is limited. A limit on a total has one price throughout its periods."""
