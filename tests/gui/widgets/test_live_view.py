import pytest
from PySide6.QtGui import QHideEvent

from promolot_gui.state.jobs import shut_down_jobs
from promolot_gui.widgets.live_view import LiveView


class UntilStopped(LiveView):
    def job(self):
        return lambda _, stop: stop.wait() and "Done"

    def show_waiting(self):
        self.summary.setText("Waiting")

    def show_outcome(self, outcome):
        self.summary.setText(outcome)


class Minimising(QHideEvent):
    def spontaneous(self):
        return True


@pytest.mark.parametrize(("event", "shown"), [(QHideEvent, "Waiting"), (Minimising, "Done")])
def test_hiding_drops_the_work_but_minimising_does_not(qtbot, event, shown):
    view = UntilStopped()
    qtbot.addWidget(view, before_close_func=shut_down_jobs)
    view.show()
    view.hideEvent(event())
    view.runner.stop()
    qtbot.waitUntil(lambda: not view.runner.is_busy)
    assert view.summary.text() == shown
