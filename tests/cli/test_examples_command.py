import pytest

import promolot
from promolot.cli.main import main
from promolot.files.scenario.file import decode
from promolot.files.scenario.shapes import as_written
from promolot_resources.examples import EXAMPLES


def test_with_no_name_it_lists_them(capsys):
    assert main(["examples"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert [line.split()[0] for line in lines[: len(EXAMPLES)]] == list(EXAMPLES)


def test_an_example_is_printed_or_saved(tmp_path, capsys):
    assert main(["examples", "rules"]) == 0
    assert decode(capsys.readouterr().out.encode()) == EXAMPLES["rules"].load()
    assert main(["examples", "rules", "--output", str(tmp_path / "soup")]) == 0
    assert promolot.load(tmp_path / "soup") == as_written(EXAMPLES["rules"].load())


def test_a_wrong_or_missing_name_is_answered_with_the_right_ones(capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["examples", "tea"])
    assert "seasonal" in capsys.readouterr().err
    assert main(["examples", "--output", "tea.promolot"]) == 2
    assert "seasonal" in capsys.readouterr().err
