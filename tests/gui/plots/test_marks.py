import numpy as np
import pytest

from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series
from promolot_gui.plots.shapes import Marks


@pytest.mark.parametrize(
    ("horizon", "every", "zoomed_to", "size"),
    [(52, 1, 52, 7), (520, 2, 520, 2.5), (520, 2, 52, 7), (520, 100, 520, 7)],
)
def test_dots_shrink_only_where_they_crowd(qtbot, horizon, every, zoomed_to, size):
    chart = PeriodChart("Lots")
    qtbot.addWidget(chart)
    chart.resize(800, 200)
    chart.set_periods([str(period) for period in range(horizon)])
    heights = np.where(np.arange(horizon) % every, np.nan, 0.5)
    chart.draw([Series(Key("Before", "#000000", Mark.DOT), heights)])
    chart.show()
    chart.plot.setXRange(-0.5, zoomed_to - 0.5, padding=0)
    chart.grab()
    (marks,) = (each for each in chart.view.scene().items() if isinstance(each, Marks))
    assert marks.opts["size"] == size
