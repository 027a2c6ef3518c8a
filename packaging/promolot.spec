# Two programs over one folder of libraries. packaging/bundle.py runs this and finishes the folder.
import sys
from pathlib import Path

HERE = Path(SPECPATH)
sys.path.insert(0, str(HERE))

import contents
import notices
import windows


def analyse(script, **options):
    analysis = Analysis(
        [str(HERE / script)],
        pathex=[str(HERE.parent / root) for root in ("solver", "gui", "resources")],
        hiddenimports=contents.kernels(),
        excludes=contents.UNUSED_MODULES,
        **options,
    )
    contents.trim(analysis)
    return analysis


def program(analysis, name, console):
    return EXE(
        PYZ(analysis.pure),
        analysis.scripts,
        [("X utf8", None, "OPTION")],  # file names stay readable with no locale set
        name=name,
        console=console,
        exclude_binaries=True,
        upx=False,
        **(windows.resources(name, Path(workpath)) if sys.platform == "win32" else {}),
    )


gui = analyse("frozen_gui.py", datas=contents.data_files())
cli = analyse("frozen_cli.py")
folder = COLLECT(
    program(gui, "promolot-gui", console=False),
    program(cli, "promolot", console=True),
    gui.binaries + cli.binaries,
    gui.datas + cli.datas,
    name="promolot",
    upx=False,
)
notices.write(Path(folder.name), [*gui.pure, *cli.pure, *gui.binaries, *cli.binaries])
