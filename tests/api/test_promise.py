"""The public API may grow, but no line of promised.txt may ever change or go.

A call that gains arguments gets a second line there, and must still serve the first.
"""

import ast
import dataclasses
import inspect
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import promolot

PAGE = (Path(__file__).parents[2] / "docs" / "api.md").read_text(encoding="utf-8")
PROMISED = Path(__file__).with_name("promised.txt").read_text(encoding="utf-8").splitlines()
CALLS = [line for line in PROMISED if "(" in line]
ROWS = [
    [re.findall("`([^`]+)`", cell) for cell in line.split("|")[1:3]]
    for line in PAGE.splitlines()
    if line.startswith("| `")
]


def on_the_page():
    """`name(arguments)` for each call in a table, and `Class.attribute` for each attribute."""
    for names, details in ROWS:
        yield from names if "(" in names[0] else (f"{names[0]}.{each}" for each in details)


def classes_in_use():
    for name in promolot.__all__:
        getattr(promolot, name)
    import_module("promolot.weekly.moving_on")  # which the API loads only when it is called
    homes = (
        "model.plan",
        "model.portfolio_plan",
        "model.result",
        "model.exceptions",
        "model.history",
        "analysis.",
        "fitting.",
        "weekly.",
        "files.importing.building",
    )
    modules = [
        m for name, m in sys.modules.items() if name.removeprefix("promolot.").startswith(homes)
    ]
    found = {name: each for module in modules for name, each in vars(module).items()}
    return found | {name: getattr(promolot, name) for name in promolot.__all__}


def test_the_page_lists_exactly_what_is_promised():
    latest = {line.partition("(")[0]: line for line in PROMISED}
    assert set(on_the_page()) == set(latest.values())


def test_exactly_these_names_are_exported():
    called = {name for call in CALLS if "." not in (name := call.partition("(")[0])}
    made = {"Scenario", "Periods", "Plant", "Level", "CurveLift", "DecayLift", "Rules", "Running"}
    made |= {"Portfolio", "Product", "Line", "Limit", "Units", "Agreed"}
    others = {"PaperOptions", "Result", "Plan", "Progress", "ScenarioError", "Halted"}
    assert set(promolot.__all__) == called | made | others
    assert all(f"`{name}" in PAGE for name in promolot.__all__)


@pytest.mark.parametrize("call", CALLS)
def test_a_signature_serves_every_call_that_was_promised(call):
    name = call.partition("(")[0]
    owner, _, method = name.partition(".")
    function = classes_in_use()[owner]
    parameters = list(
        inspect.signature(getattr(function, method) if method else function).parameters.values()
    )
    promised = inspect.signature(eval(f"lambda {call.partition('(')[2][:-1]}: None")).parameters
    bare = [each.replace(annotation=each.empty) for each in parameters[bool(method) :]]
    added = [each for each in bare if each.name not in promised]
    assert inspect.Signature([each for each in bare if each not in added]).parameters == promised
    assert all(each.kind is each.KEYWORD_ONLY and each.default is not each.empty for each in added)


def test_every_promised_attribute_exists():
    classes = classes_in_use() | {"ScenarioError": promolot.ScenarioError("a cause")}
    for line in set(PROMISED) - set(CALLS):
        name, attribute = line.split(".")
        owner = classes[name]
        fields = dataclasses.fields(owner) if dataclasses.is_dataclass(owner) else ()
        assert hasattr(owner, attribute) or attribute in [each.name for each in fields], line


def test_type_checkers_see_the_same_names_in_the_same_modules():
    tree = ast.parse(Path(promolot.__file__).read_text(encoding="utf-8"))
    [typed] = [node for node in tree.body if isinstance(node, ast.If)]
    seen = {alias.asname: node.module for node in typed.body for alias in node.names}
    assert seen == {name: getattr(promolot, name).__module__ for name in promolot.__all__}


def test_importing_it_loads_nothing_heavy_and_using_it_loads_no_qt():
    script = (
        "import sys, promolot; assert 'numpy' not in sys.modules; "
        "from promolot import *; assert 'PySide6' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
