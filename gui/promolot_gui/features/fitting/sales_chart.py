"""The actual sales of a history against the fitted ones and the baseline."""

from collections.abc import Sequence

import numpy as np

from promolot.fitting.fit import Fit
from promolot.model.amounts import amount
from promolot.model.arrays import Floats
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series


class SalesChart(PeriodChart):
    def __init__(self) -> None:
        super().__init__(tr("Sales"))
        self._shown: tuple[Fit, Sequence[int]] | None = None
        self.restyled.connect(self._redraw)

    def show_fit(self, fit: Fit, colours: Sequence[int]) -> None:
        """`colours` gives each level's place in the palette."""
        self._shown = fit, colours
        self.set_periods(fit.history.label)
        self._redraw()

    def describe(self, period: int | None) -> str:
        if self._shown is None or period is None:
            return ""
        fit, history = self._shown[0], self._shown[0].history
        sales, forecast = history.sales[period], _forecast(fit)[period]
        parts = [
            history.label[period] or tr("Missing period"),
            history.promotion[period],
            sales is not None and tr("Sold {units}", units=amount(sales)),
            period in fit.outliers and tr("Left out"),
            tr("Estimate {units}", units=amount(fit.fitted[period])),
            tr("Base demand {units}", units=amount(fit.baseline_sales[period])),
            np.isfinite(forecast) and tr("Test forecast {units}", units=amount(forecast)),
        ]
        return "  ·  ".join(part for part in parts if isinstance(part, str))

    def _redraw(self) -> None:
        if self._shown is None:
            return
        (fit, colours), palette = self._shown, current_palette()
        sales = fit.history.sales_array()
        is_outlier = np.isin(np.arange(len(sales)), fit.outliers)

        def sold_under(level: str | None) -> Floats:
            is_running = np.array([name == level for name in fit.history.promotion])
            return np.where(is_running & ~is_outlier, sales, np.nan)

        # An outlier is drawn at the edge, so that it does not flatten the rest.
        top = float(np.nanmax([*sales[~is_outlier], *fit.fitted, *_forecast(fit)]))
        left_out = np.where(is_outlier, np.clip(sales, 0.03 * top, 1.02 * top), np.nan)
        self.draw(
            [
                Series(Key(tr("Base demand"), palette.grid), fit.baseline_sales),
                Series(Key(tr("Sold"), palette.muted, Mark.DOT), sold_under(None)),
                Series(Key(tr("Estimate"), palette.text, Mark.LINE), fit.fitted),
                Series(Key(tr("Test forecast"), palette.changed, Mark.DASHES), _forecast(fit)),
                Series(Key(tr("Left out"), palette.loss, Mark.TRIANGLE), left_out),
                *(
                    Series(Key(level.name, palette.level(colour), Mark.DOT), sold_under(level.name))
                    for level, colour in zip(fit.levels, colours, strict=True)
                ),
            ]
        )
        self.plot.setYRange(0, 1.06 * top, padding=0)


def _forecast(fit: Fit) -> Floats:
    forecast = np.full(len(fit.history), np.nan)
    if fit.holdout:
        forecast[fit.holdout.first_period :] = fit.holdout.forecast
    return forecast
