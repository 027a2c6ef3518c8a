"""The actual sales of a history against the fitted ones and the baseline."""

from collections.abc import Iterator, Mapping

import numpy as np

from promolot.fitting.fit import Fit
from promolot.model.amounts import amount, percent
from promolot.model.arrays import Flags, Floats
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series


class SalesChart(PeriodChart):
    def __init__(self) -> None:
        super().__init__(tr("Sales"))
        self._shown: tuple[Fit, Mapping[str, int]] | None = None
        self.restyled.connect(self._redraw)

    def show_fit(self, fit: Fit, colours: Mapping[str, int]) -> None:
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
            *_promotion(fit, period),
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

        activity = fit.activity

        def sold(key: Key, periods: Flags) -> Series:
            return Series(key, np.where(periods & ~is_outlier, sales, np.nan))

        promoted = [
            sold(Key(name, palette.level(colours[name]), Mark.DOT), activity.running(name))
            for name in activity.durations
        ]
        if (unnamed := activity.is_promoted & ~activity.is_named).any():
            title = tr("Other promotion") if promoted else tr("Promoted")
            promoted.append(sold(Key(title, palette.warning, Mark.DOT), unnamed))

        # An outlier is drawn at the edge, so that it does not flatten the rest.
        top = float(np.nanmax([*sales[~is_outlier], *fit.fitted, *_forecast(fit)]))
        left_out = np.where(is_outlier, np.clip(sales, 0.03 * top, 1.02 * top), np.nan)
        self.draw(
            [
                Series(Key(tr("Base demand"), palette.grid), fit.baseline_sales),
                sold(Key(tr("Sold"), palette.muted, Mark.DOT), ~activity.is_promoted),
                Series(Key(tr("Estimate"), palette.text, Mark.LINE), fit.fitted),
                Series(Key(tr("Test forecast"), palette.changed, Mark.DASHES), _forecast(fit)),
                Series(Key(tr("Left out"), palette.loss, Mark.TRIANGLE), left_out),
                *promoted,
            ]
        )
        self.plot.setYRange(0, 1.06 * top, padding=0)


def _promotion(fit: Fit, period: int) -> Iterator[str]:
    activity = fit.activity
    if name := fit.history.promotion[period]:
        yield name
    if activity.is_cut[period]:
        yield tr("{percent} off", percent=percent(activity.cut[period], 0))
    for name, share in activity.shares.items():
        if share[period]:
            yield f"{name} {percent(share[period], 0)}"


def _forecast(fit: Fit) -> Floats:
    forecast = np.full(len(fit.history), np.nan)
    if fit.holdout:
        forecast[fit.holdout.periods] = fit.holdout.forecast
    return forecast
