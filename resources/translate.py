"""Bring the Korean catalogue in line with the source code, compile it, and list what it lacks.

This reads the code itself because lupdate takes one text from a call, where `tr_count` has two,
and files each text under its class, which `tr` does not know.
"""

import argparse
import ast
import difflib
import json
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import PySide6

from promolot_resources.translations import CONTEXT, KOREAN

ROOT = Path(__file__).resolve().parents[1]
CATALOGUE = ROOT / "resources" / "ko.ts"

_PACKAGES = ("solver/promolot", "gui/promolot_gui", "resources/promolot_resources")
_TEXTS_IN_A_CALL = {"tr": 1, "mark": 1, "tr_count": 2}
_LACKING_IN_QT = {"QFileDialog": {"&Look in:": "위치(&L):", "Files of &type:": "파일 형식(&T):"}}


class Translation(NamedTuple):
    text: str
    is_finished: bool


def source_files() -> list[Path]:
    return [file for package in _PACKAGES for file in sorted((ROOT / package).rglob("*.py"))]


def text_arguments(code: str) -> Iterator[ast.expr]:
    """Whatever is handed over for translation, literal or not."""
    for node in ast.walk(ast.parse(code)):
        match node:
            case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name), args=arguments):
                yield from arguments[: _TEXTS_IN_A_CALL.get(name, 0)]


def literals(argument: ast.expr) -> list[str]:
    match argument:
        case ast.Constant(value=str(text)) if text:
            return [text]
        case ast.IfExp(body=one, orelse=other):
            return literals(one) + literals(other)
    return []


def source_texts(files: Iterable[Path]) -> set[str]:
    return {
        text
        for file in files
        for argument in text_arguments(file.read_text(encoding="utf-8"))
        for text in literals(argument)
    }


def read_catalogue(path: Path) -> dict[str, Translation]:
    return {
        message.findtext("source", ""): Translation(
            message.findtext("translation", ""), message.find("translation[@type]") is None
        )
        for message in ElementTree.parse(path).iterfind(f"context[name='{CONTEXT}']/message")
    }


def updated(catalogue: Mapping[str, Translation], texts: set[str]) -> dict[str, Translation]:
    """A reworded text starts from the translation of the one that it replaces, as unfinished."""
    obsolete = catalogue.keys() - texts

    def draft(text: str) -> Translation:
        nearest = difflib.get_close_matches(text, obsolete, n=1)
        return Translation(catalogue[nearest[0]].text if nearest else "", is_finished=False)

    return {text: catalogue.get(text) or draft(text) for text in texts}


def write_catalogue(path: Path, catalogue: Mapping[str, Translation]) -> None:
    """Sorted and with no locations, so that moving code does not change the file."""
    root = ElementTree.Element("TS", version="2.1", language="ko_KR", sourcelanguage="en")
    _add_context(root, CONTEXT, catalogue)
    for name, texts in _LACKING_IN_QT.items():
        _add_context(root, name, {key: Translation(text, True) for key, text in texts.items()})
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())


def _add_context(root: ElementTree.Element, name: str, texts: Mapping[str, Translation]) -> None:
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = name
    for source, (text, is_finished) in sorted(texts.items()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if is_finished else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = text


def compile_catalogue(path: Path, compiled: Path) -> None:
    lrelease = Path(PySide6.__file__).with_name("lrelease")
    subprocess.run([lrelease, "-silent", "-nounfinished", path, "-qm", compiled], check=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "additions", nargs="?", type=Path, help='a JSON file of {"English": "Korean"} to put in'
    )
    file = parser.parse_args().additions
    additions = json.loads(file.read_bytes()) if file else {}
    catalogue = updated(read_catalogue(CATALOGUE), source_texts(source_files()))
    for source in additions.keys() - catalogue.keys():
        print(f"Not in the code, so left out: {source!r}", file=sys.stderr)
    for source in additions.keys() & catalogue.keys():
        catalogue[source] = Translation(additions[source], is_finished=bool(additions[source]))
    write_catalogue(CATALOGUE, catalogue)
    compile_catalogue(CATALOGUE, KOREAN)
    lacking = {source: each.text for source, each in catalogue.items() if not each.is_finished}
    listed = json.dumps(lacking, ensure_ascii=False, indent=2, sort_keys=True)
    sys.stdout.buffer.write(f"{listed}\n".encode())  # UTF-8 even when redirected on Windows
    print(f"{len(catalogue)} texts, {len(lacking)} to translate.", file=sys.stderr)
    return 1 if lacking else 0


if __name__ == "__main__":
    sys.exit(main())
