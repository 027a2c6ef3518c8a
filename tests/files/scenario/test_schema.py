import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.schema import scenario_schema
from promolot.files.scenario.writing import to_dict
from promolot.model.errors import ScenarioError
from tests.support.random_scenarios import random_scenario
from tests.support.scenario_data import (
    ODD_VALUES,
    PORTFOLIO_SAMPLE,
    SAMPLE,
    paths_in,
    sample_data,
    sample_with,
)

DOCS = Path(__file__).parents[3] / "docs"
VALIDATOR = Draft202012Validator(scenario_schema())
BEYOND_A_SCHEMA = (
    "is named",
    "one for each of the",
    "but there are only",
    "periods are agreed",
    "which is after the last",
    "could together take",
)
OF_VERSION_2 = [
    path
    for path in paths_in(sample_data(PORTFOLIO_SAMPLE))
    if not path.startswith(("products/1/", "source/", "limits/1/", "limits/2/"))
]


def keys_in(schema):
    if isinstance(schema, dict):
        yield from schema.get("properties", ())
        schema = list(schema.values())
    for inner in schema if isinstance(schema, list) else ():
        yield from keys_in(inner)


def test_the_published_schema_is_current():
    published = json.loads((DOCS / "scenario.schema.json").read_bytes())
    Draft202012Validator.check_schema(published)
    assert published == scenario_schema(), (
        "run: python -m promolot.files.scenario.schema > docs/scenario.schema.json"
    )


def test_the_samples_use_every_key():
    samples = map(sample_data, (PORTFOLIO_SAMPLE, SAMPLE.with_name("version-3.promolot")))
    used = {path.split("/")[-1] for sample in samples for path in paths_in(sample)}
    assert set(keys_in(scenario_schema())) <= used


def test_the_manual_describes_every_key():
    page = (DOCS / "file-format.md").read_text(encoding="utf-8")
    assert [key for key in keys_in(scenario_schema()) if f"`{key}`" not in page] == []


def test_whatever_is_saved_fits_the_schema():
    for scenario in map(random_scenario, range(40)):
        VALIDATOR.validate(to_dict(scenario))


@pytest.mark.parametrize(
    ("sample", "path"),
    [(SAMPLE, path) for path in paths_in(sample_data())]
    + [(PORTFOLIO_SAMPLE, path) for path in OF_VERSION_2],
    ids=lambda each: getattr(each, "stem", each),
)
def test_the_schema_and_the_reader_agree_on_odd_values(sample, path):
    for value in ODD_VALUES:
        data, cause = sample_with(path, value, sample), None
        try:
            from_dict(data)
        except ScenarioError as error:
            cause = error.cause
        if not any(words in (cause or "") for words in BEYOND_A_SCHEMA):
            assert VALIDATOR.is_valid(data) == (cause is None), (value, cause)


@pytest.mark.parametrize(
    "part", ["", "periods/", "plant/", "levels/0/", "levels/0/lift/", "rules/"]
)
def test_the_schema_refuses_unknown_keys(part):
    assert not VALIDATOR.is_valid(sample_with(part + "remark", 1))
