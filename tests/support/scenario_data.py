"""The samples that use every field of the scenario file, and damaged copies of them."""

import json
from pathlib import Path

SAMPLE = Path(__file__).parents[1] / "samples" / "version-1.promolot"
PORTFOLIO_SAMPLE = SAMPLE.with_name("version-2.promolot")
MISSING = ...  # not object(): its address would make a test's id differ between workers
ODD_VALUES = (
    MISSING,
    None,
    True,
    -1,
    0,
    0.5,
    101,
    2e6,
    2e15,
    "",
    " ",
    "7",
    "x" * 501,
    [],
    [[]],
    {},
)


def sample_data(sample=SAMPLE):
    return json.loads(sample.read_bytes())


def sample_with(path, value, sample=SAMPLE):
    """The sample with one value replaced, or left out. `path` is like "levels/0/cost"."""
    holder = data = sample_data(sample)
    *outer, last = (int(key) if key.isdigit() else key for key in path.split("/"))
    for key in outer:
        holder = holder[key]
    if value is MISSING:
        del holder[last]
    else:
        holder[last] = value
    return data


def paths_in(data):
    """To every value, but in a column only to the first."""
    if isinstance(data, list):
        data = dict(enumerate(data if isinstance(data[0], dict) else data[:1]))
    for key, value in data.items() if isinstance(data, dict) else ():
        yield str(key)
        yield from (f"{key}/{path}" for path in paths_in(value))
