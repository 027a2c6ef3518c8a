"""How the choices about a table's columns change when the user gives one a meaning."""

from dataclasses import replace

from promolot.model.import_choices import ImportChoices


def with_meaning(choices: ImportChoices, column: str, meaning: str | None) -> ImportChoices:
    """None ignores the column. The one that had this meaning loses it."""
    columns = {each: header for each, header in choices.columns.items() if header != column}
    ignored = tuple(each for each in choices.ignored if each != column)
    if meaning is None:
        return replace(choices, columns=columns, ignored=(*ignored, column))
    return replace(choices, columns=columns | {meaning: column}, ignored=ignored)
