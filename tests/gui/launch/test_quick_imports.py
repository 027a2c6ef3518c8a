import subprocess
import sys

# In a fresh interpreter, as this one has imported pyqtgraph the usual way.
PROGRAM = """
from promolot_gui.launch.quick_imports import import_pyqtgraph
import_pyqtgraph()
import pyqtgraph
from PySide6 import QtWidgets

assert "QWizard" not in vars(QtWidgets), "pyqtgraph built every class after all"
assert "QWizard" in dir(QtWidgets)
assert pyqtgraph.Qt.QtWidgets.QWizard is QtWidgets.QWizard

application = QtWidgets.QApplication([])
plot = pyqtgraph.PlotWidget()
empty = plot.grab().toImage()
plot.plot([1, 3, 2])
assert plot.grab().toImage() != empty
"""


def test_pyqtgraph_draws_with_only_the_qt_classes_that_it_uses():
    done = subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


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
