import importlib
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def script(monkeypatch):
    """A function that imports a module of packaging/."""
    monkeypatch.syspath_prepend(ROOT / "packaging")
    return importlib.import_module


def test_an_edit_to_any_kernel_makes_uv_compile_it_again():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    keys = settings["tool"]["uv"]["cache-keys"]
    watched = {path for key in keys for path in ROOT.glob(key["file"])}
    declarations = list((ROOT / "solver").rglob("*.pxd"))
    assert declarations
    assert {path.with_suffix(end) for path in declarations for end in (".py", ".pxd")} <= watched


def test_the_build_fails_if_the_solver_is_not_compiled(script, monkeypatch):
    bundle = script("bundle")
    monkeypatch.setattr(bundle, "is_compiled", lambda: False)
    monkeypatch.setattr(bundle, "freeze", lambda: pytest.fail("it went on to build"))
    with pytest.raises(SystemExit, match="not compiled"):
        bundle.main()


@pytest.mark.parametrize(
    ("file", "is_kept"),
    [
        ("PySide6/plugins/platforms/qwindows.dll", True),
        ("PySide6/plugins/styles/qmodernwindowsstyle.dll", True),
        ("PySide6/plugins/iconengines/qsvgicon.dll", True),
        ("PySide6/translations/qtbase_ko.qm", True),
        ("PySide6/Qt/plugins/platforms/libqcocoa.dylib", True),
        ("promolot_resources/translations/ko.qm", True),
        ("PySide6/translations/qtbase_de.qm", False),
        ("PySide6/opengl32sw.dll", False),
        ("PySide6/Qt6Quick.dll", False),
        ("PySide6/Qt/lib/QtQml.framework/Versions/A/QtQml", False),
    ],
)
def test_trimming_suits_the_systems_that_are_not_built_here(script, file, is_kept):
    assert script("contents").is_unused(file) != is_kept


def test_the_icon_converts_for_windows(script, tmp_path, qapp):
    assert script("windows").write_icon(tmp_path).read_bytes().startswith(b"\0\0\1\0")
