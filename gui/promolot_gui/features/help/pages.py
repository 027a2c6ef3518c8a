"""The pages of the manual, as text."""

import re
from dataclasses import dataclass
from pathlib import Path

INDEX = "README.md"


@dataclass(frozen=True)
class Page:
    file: str
    title: str
    text: str

    def mentions(self, phrase: str) -> bool:
        return _searchable(phrase) in _searchable(self.text)


def read_pages(folder: Path) -> list[Page]:
    """The index, then the pages in the order in which it links to them, then any others."""
    texts = {path.name: path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.md"))}
    linked = re.findall(r"\]\(([^)#]+)", texts.get(INDEX, ""))
    files = [file for file in dict.fromkeys([INDEX, *linked, *texts]) if file in texts]
    return [Page(file, _title(texts[file]) or file, texts[file]) for file in files]


def anchor_of(heading: str) -> str:
    """The name by which GitHub links to a heading, so that one link serves there and here."""
    return re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", "-")


def _searchable(markdown: str) -> str:
    """Much as it reads on screen: with no link targets, emphasis or line breaks."""
    return " ".join(re.sub(r"\]\([^)]*\)|[`*\[]", "", markdown).casefold().split())


def _title(text: str) -> str | None:
    heading = re.search(r"^# (.+)", text, re.MULTILINE)
    return heading[1].replace("`", "") if heading else None
