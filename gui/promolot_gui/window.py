"""The main window. It only wires the features together."""

from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QVBoxLayout, QWidget

from promolot.model.scenario import Scenario
from promolot_gui.compare import feature as compare
from promolot_gui.document import Document
from promolot_gui.exchange import feature as exchange
from promolot_gui.explore import feature as explore
from promolot_gui.files import feature as files
from promolot_gui.fitting import feature as fitting
from promolot_gui.help import feature as help_menu
from promolot_gui.infeasible import feature as infeasible
from promolot_gui.inputs import feature as inputs
from promolot_gui.jobs import shut_down_jobs
from promolot_gui.plan import feature as plan
from promolot_gui.planner import Planner
from promolot_gui.workspace import Workspace

_FEATURES = (files, inputs, plan, infeasible, compare, explore, exchange, fitting, help_menu)


class MainWindow(QMainWindow):
    def __init__(self, scenario: Scenario) -> None:
        super().__init__()
        document = Document(scenario, self)
        self.workspace = workspace = Workspace(self, document, Planner(document, self))
        results = QWidget()
        column = QVBoxLayout(results)
        column.addLayout(workspace.banners)
        column.addWidget(workspace.result_tabs, 1)
        splitter = QSplitter()
        splitter.addWidget(workspace.input_tabs)
        splitter.addWidget(results)
        splitter.setSizes([530, 810])
        self.setCentralWidget(splitter)
        self.resize(1340, 700)
        for feature in _FEATURES:
            feature.install(workspace)
        workspace.planner.solve()

    def closeEvent(self, event: QCloseEvent) -> None:
        if all(allows() for allows in self.workspace.close_guards):
            shut_down_jobs(self)
            event.accept()
        else:
            event.ignore()
