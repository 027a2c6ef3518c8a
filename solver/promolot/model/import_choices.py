"""All that a user can choose about an import, so that it can be made again."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from typing import Any, Self, get_args, get_origin

from promolot.model.checks import check_keys
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.frozen_dict import FrozenDict
from promolot.model.text import tr

AS_NAMES = "names"
"""For `dates`: the labels tell no time, and the table's order holds."""
DATE_ORDERS = ("dmy", "mdy", "ymd", AS_NAMES)
GROUPS = ("week", "month")

_ONE_OF = {"group": GROUPS, "dates": DATE_ORDERS, "decimal": (".", ",")}


@dataclass(frozen=True, kw_only=True)
class Selection:
    """Which of a table's records are wanted, and how they are put together.

    A column is named by its header or its letter. None leaves a choice to the reader.
    """

    items: tuple[str, ...] = ()
    all_items: bool = False
    where: Mapping[str, tuple[str, ...]] = field(default_factory=FrozenDict)
    """For a column, the values whose rows are kept."""
    sums: tuple[str, ...] = ()
    """The columns over which rows are added up."""
    group: str | None = None
    dates: str | None = None

    def __post_init__(self) -> None:
        for part in fields(self):
            value = _checked(getattr(self, part.name), part.type, part.name)
            object.__setattr__(self, part.name, value)

    @property
    def is_several(self) -> bool:
        return self.all_items or len(self.items) > 1


@dataclass(frozen=True, kw_only=True)
class ImportChoices(Selection):
    source: str = ""
    """The file's path."""
    sheet: str | None = None
    encoding: str | None = None
    across: bool | None = None
    decimal: str | None = None
    blank_is_zero: bool = False
    columns: Mapping[str, str] = field(default_factory=FrozenDict)
    """For a field, its column. An empty name leaves the field out."""
    ignored: tuple[str, ...] = ()
    units: Mapping[str, str] = field(default_factory=FrozenDict)
    """For a column, the unit that holds in place of its header's. An empty one is no unit."""
    is_routine: bool = field(default=False, compare=False)
    """It is made every week, and so is worth saving even where that alone makes a newer file."""

    def to_dict(self) -> dict[str, Any]:
        """For JSON, without what was left to the reader."""
        unchosen = asdict(ImportChoices(is_routine=self.is_routine))
        return {name: value for name, value in asdict(self).items() if value != unchosen[name]}

    @classmethod
    def from_dict(cls, data: Any) -> Self:
        """Raises ScenarioError."""
        keys = [part.name for part in fields(cls) if part.compare]
        check_keys(_checked(data, dict, ""), keys, "")
        return cls(**data, is_routine=True)


def _checked(value: Any, kind: Any, name: str) -> Any:
    """In its frozen form."""
    origin = get_origin(kind)
    if origin is tuple and isinstance(value, list | tuple):
        return tuple(_checked(each, str, name) for each in value)
    if origin is Mapping and isinstance(value, Mapping):
        inner = get_args(kind)[1]
        return FrozenDict(
            {_checked(key, str, name): _checked(each, inner, name) for key, each in value.items()}
        )
    if name in _ONE_OF and value not in (None, *_ONE_OF[name]):
        choices = ", ".join(map(quote, _ONE_OF[name]))
        cause = tr("must be one of {choices}, not {value}", choices=choices, value=quote(value))
        raise ScenarioError(cause, name)
    if origin in (tuple, Mapping) or not isinstance(value, kind):
        raise ScenarioError(tr("cannot be {value}", value=quote(value)), name)
    return value
