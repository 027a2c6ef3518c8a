from promolot_gui.workspace import Workspace


def install(workspace: Workspace) -> None:
    pass
