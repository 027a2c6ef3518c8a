import subprocess
import sys


def test_the_first_window_waits_for_no_view_or_file_format_that_it_does_not_show():
    program = "import sys, promolot_gui.launch.application; print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", program], text=True).split())
    assert "promolot_gui.features.plan.plan_tab" in loaded
    assert not loaded & {
        "promolot.analysis.what_if",
        "promolot.files.exporting.plan",
        "promolot.files.sheets.reading",
        "promolot.files.tables.table",
        "promolot_gui.features.compare.view",
        "promolot_gui.plots.side_by_side",
        "promolot_gui.features.fitting.wizard",
        "promolot_gui.features.help.manual",
    }
