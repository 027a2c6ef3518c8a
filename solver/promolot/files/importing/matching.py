"""Which period of the open scenario each period of a table belongs to."""

import re
from collections.abc import Sequence

from promolot.files.tables.table import some
from promolot.model.errors import ScenarioError
from promolot.model.text import number, tr
from promolot.time_axis.labels import continue_labels


def later_labels(own: Sequence[str], incoming: Sequence[str] | None, count: int) -> list[str]:
    """Names for the periods at the table's end that come after the scenario's last."""
    labels, own_keys = list(incoming or ()), list(map(_key, own))
    keys, known = list(map(_key, labels)), set(own_keys)
    if known.isdisjoint(keys):
        follows_on = keys[:1] == [_key(*continue_labels(own, 1))]
        return labels if follows_on else continue_labels(own, max(0, count - len(own)))
    if keys[0] in known:
        overlap = own_keys[own_keys.index(keys[0]) :]
        if keys[: len(overlap) + 1] == [*overlap, own_keys[0]]:  # next year's W01, after W52
            return labels[len(overlap) :]
    last_shared = max(position for position, key in enumerate(keys) if key in known)
    return labels[last_shared + 1 :] if own_keys[-1] in keys else []


def match_periods(
    own: Sequence[str], incoming: Sequence[str] | None, count: int
) -> tuple[dict[int, int], list[str]]:
    """The table's position for each period that it gives, and notes on the match.

    By name where names are shared, so that next month's forecast does not land a month early.
    """
    if incoming is not None and list(map(_key, incoming)) == list(map(_key, own[-count:])):
        skipped = len(own) - count  # they end together, so a name that comes twice is no trouble
        return {skipped + row: row for row in range(count)}, _unchanged(own[:skipped])
    if incoming is not None and not set(map(_key, own)).isdisjoint(map(_key, incoming)):
        return _match_by_name(own, incoming)
    if count != len(own):
        raise ScenarioError(
            tr(
                "the table has {count} periods and the scenario {horizon}, and they share no "
                "names to match them by. Import the table as a new scenario, or change its length",
                count=number(count),
                horizon=number(len(own)),
            )
        )
    note = tr("The periods share no names with the scenario's, so they are matched in order.")
    return {period: period for period in range(count)}, [note]


def _match_by_name(own: Sequence[str], incoming: Sequence[str]) -> tuple[dict[int, int], list[str]]:
    positions = {_key(label): position for position, label in enumerate(incoming)}
    periods = {_key(label) for label in own}
    if len(positions) < len(incoming) or len(periods) < len(own):
        raise ScenarioError(
            tr(
                "the periods cannot be matched by name, as some names come twice. "
                "Leave out the column of periods to match them in order"
            )
        )
    notes = [tr("The periods are matched by name.")]
    notes += _unchanged([label for label in own if _key(label) not in positions])
    if extra := tuple(label for label in incoming if _key(label) not in periods):
        notes.append(tr("Not in the scenario, and so left out: {names}.", names=some(extra)))
    keys = enumerate(map(_key, own))
    return {period: positions[key] for period, key in keys if key in positions}, notes


def _unchanged(labels: Sequence[str]) -> list[str]:
    note = tr("Not in the table, and so unchanged: {names}.", names=some(tuple(labels)))
    return [note] if labels else []


def _key(label: str) -> str:
    """Equal for W1, w01 and W 01."""
    return re.sub(r"(?<!\d)0+(?=\d)|\s", "", label.casefold())
