import ast
import re
from string import Formatter

import pytest

from promolot.model.text import tr, tr_count
from promolot_resources.translations import KOREAN
from resources import translate
from resources.translate import Translation

HOW = "run: uv run python resources/translate.py"


@pytest.fixture(scope="module")
def catalogue():
    return translate.read_catalogue(translate.CATALOGUE)


def places(text):
    return {parts[1:] for parts in Formatter().parse(text) if parts[1] is not None}


def is_assembled(argument):
    match argument:
        case ast.JoinedStr() | ast.BinOp():
            return True
        case ast.Call(func=ast.Attribute(attr="format" | "join")):
            return True
        case ast.IfExp(body=one, orelse=other):
            return is_assembled(one) or is_assembled(other)
    return False


def test_the_catalogue_has_every_text_of_the_code_and_no_other(catalogue):
    assert catalogue.keys() == translate.source_texts(translate.source_files()), HOW


def test_every_text_is_translated(catalogue):
    for source, (text, is_finished) in catalogue.items():
        assert text, source
        assert is_finished, source
        has_words = re.search("[a-z]{2}", re.sub(r"{\w+}", "", source))
        assert text != source or not has_words


def test_a_translation_has_the_places_of_its_source(catalogue):
    for source, (text, _) in catalogue.items():
        assert places(text) == places(source), source


def test_no_particle_depends_on_how_a_place_is_filled(catalogue):
    """은/는, 이/가, 을/를, 과/와 and 으로/로 follow the sound before them, which is unknown."""
    for text, _ in catalogue.values():
        assert not re.search(r"}[”\"]?(은|는|이|가|을|를|과|와|으로|로)\b", text)


def test_a_mnemonic_is_kept_and_written_the_korean_way(catalogue):
    for source, (text, _) in catalogue.items():
        assert len(re.findall(r"\(&[A-Z]\)", text)) == text.count("&") == source.count("&"), source


def test_the_compiled_catalogue_is_up_to_date(tmp_path):
    translate.compile_catalogue(translate.CATALOGUE, tmp_path / "ko.qm")
    assert (tmp_path / "ko.qm").read_bytes() == KOREAN.read_bytes(), HOW


def test_every_translation_reaches_tr(catalogue, korean):
    assert {source: tr(source) for source in catalogue} == {
        source: each.text for source, each in catalogue.items()
    }
    assert tr_count("{count} period", "{count} periods", 1200) == "1,200개 기간"
    assert tr("not in the catalogue") == "not in the catalogue"


def test_no_text_is_assembled_before_it_is_translated():
    assembled = [
        f"{file}:{argument.lineno}"
        for file in translate.source_files()
        for argument in translate.text_arguments(file.read_text(encoding="utf-8"))
        if is_assembled(argument)
    ]
    assert assembled == []


@pytest.mark.parametrize(
    "code", ['tr(f"{n} left")', 'mark("a" + b)', 'tr_count("a", "{}".format(n), n)']
)
def test_assembled_text_is_noticed(code):
    assert any(map(is_assembled, translate.text_arguments(code)))


def test_an_update_keeps_drops_and_drafts(tmp_path):
    code = tmp_path / "code.py"
    code.write_text('tr("Save the files"); text.tr_count("<a> & b", "lots", n); mark("Open")')
    before = {
        "Open": Translation("열기", True),
        "Save the file": Translation("파일 저장", True),
        "Quit": Translation("끝내기", True),
    }
    after = translate.updated(before, translate.source_texts([code]))
    translate.write_catalogue(tmp_path / "ko.ts", after)
    assert translate.read_catalogue(tmp_path / "ko.ts") == {
        "Open": ("열기", True),
        "Save the files": ("파일 저장", False),
        "<a> & b": ("", False),
        "lots": ("", False),
    }
