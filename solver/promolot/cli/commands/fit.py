from argparse import ArgumentParser
from collections.abc import Callable


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    pass
