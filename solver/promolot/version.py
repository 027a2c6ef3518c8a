"""Which Promolot this is."""


def installed_version() -> str:
    from importlib.metadata import version  # slow to import, and seldom needed

    return version("promolot")
