"""The command line may grow, but no line of promised-commands.txt may ever change or go."""

from pathlib import Path

from promolot.cli.main import _parser

PROMISED = set(Path(__file__).with_name("promised-commands.txt").read_text("utf-8").splitlines())


def offered():
    """Each command with each of its options, and with each choice of that."""
    [commands] = [action for action in _parser()._actions if action.dest == "command"]
    for name, parser in commands.choices.items():
        for action in parser._actions:
            for option in set(action.option_strings) - {"-h", "--help"}:
                for value in action.choices or ["" if action.nargs == 0 else "VALUE"]:
                    yield f"{name} {option} {value}".strip()


def test_every_promised_option_is_still_offered():
    assert PROMISED - set(offered()) == set()


def test_every_option_is_promised():
    assert set(offered()) - PROMISED == set()
