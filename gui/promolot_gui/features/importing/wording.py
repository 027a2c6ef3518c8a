"""What the import dialog says about a preview."""

from promolot.files.importing.building import Imported
from promolot.files.importing.names import meaning_title
from promolot.files.importing.preview import Preview
from promolot.files.tables.headers import LABEL
from promolot.files.tables.questions import (
    BlankFigure,
    RepeatedRows,
    SeveralItems,
    UnclearDates,
    UnclearTime,
)
from promolot.files.tables.table import Column
from promolot.model.text import listed, number, tr

_MOST_COLUMNS = 300


def shown_columns(preview: Preview) -> list[Column]:
    columns = preview.table.columns if preview.table else ()
    return [
        column
        for position, column in enumerate(columns)
        if position < _MOST_COLUMNS or column in preview.meanings
    ]


def verdict_on(preview: Preview) -> str:
    if imported := preview.imported:
        lines = [tr("Read: {description}.", description=imported.description)]
        lines += [imported.reconciliation.summary] if imported.reconciliation else []
        return "\n".join(lines)
    ways: dict[type, str] = {
        SeveralItems: tr("Under Rows, choose one item or all of them."),
        RepeatedRows: tr("Choose under Rows."),
        BlankFigure: tr("If a blank means 0, say so under Rows."),
        UnclearDates: tr("Choose the order under Dates."),
        UnclearTime: tr("You can group the periods, or take them as only names under Dates."),
    }
    way = ways.get(type(preview.error), "")
    return f"{tr('Cannot import yet: {cause}.', cause=preview.error)} {way}".rstrip()


def notes_on(preview: Preview) -> list[str]:
    table = preview.table
    notes = list(preview.imported.notes if preview.imported else table.notes if table else ())
    if table and (shown := len(shown_columns(preview))) < len(table.columns):
        notes.append(tr("Only the first {count} columns are offered.", count=number(shown)))
    return notes


def outcome_of(imported: Imported | None, *, is_new: bool) -> str:
    """What the chosen destination will mean."""
    if imported is None:
        return ""
    if not is_new and imported.reading:
        meanings = imported.reading.meanings.values()
        titles = [meaning_title(each) for each in meanings if each != LABEL]
        return tr("Only this is replaced: {columns}. Undo takes it back.", columns=listed(titles))
    periods = imported.scenario.products[0].periods
    if any(periods.price) and any(periods.unit_cost):
        return tr("The open scenario is closed, and this one takes its place.")
    return tr(
        "You enter the price and costs next. To keep those that you have, and your promotions, "
        "import into the open scenario."
    )
