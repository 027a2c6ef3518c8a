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
