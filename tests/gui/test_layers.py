import re
from pathlib import Path

import promolot_gui

FEATURES = "compare exchange explore files fitting help infeasible inputs plan"
LAYERS = (
    "start",
    "launch",
    "language",
    "window",
    FEATURES,
    "workspace",
    "plots",
    "widgets",
    "state look",
)
DEPTH = {name: depth for depth, layer in enumerate(LAYERS) for name in layer.split()}


def test_imports_run_downwards_and_never_between_features():
    root = Path(promolot_gui.__file__).parent
    imports = {
        (file.relative_to(root).parts[0].removesuffix(".py"), imported)
        for file in root.rglob("*.py")
        for imported in re.findall(
            r"(?:from|import) promolot_gui(?:\.| import )(\w+)", file.read_text("utf-8")
        )
    }
    assert ("window", "plan") in imports
    assert [
        (own, other) for own, other in imports if own != other and DEPTH[own] >= DEPTH[other]
    ] == []
