"""From sales histories to their fits."""

from collections.abc import Collection, Mapping

from promolot.fitting.activity import find_activity
from promolot.fitting.borrowing import estimate_together
from promolot.fitting.curves import depth_response
from promolot.fitting.demand import DemandModel
from promolot.fitting.evidence import gather_evidence
from promolot.fitting.fit import Fit, RangeFit
from promolot.fitting.holdout import Holdout, hold_out
from promolot.fitting.levels import find_takes, fit_level
from promolot.fitting.offers import named_levels, proposed_levels, supports
from promolot.model.checks import check_range
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.history import History
from promolot.model.monitor import Monitor, StopSignal
from promolot.model.text import listed, tr

_MOST_RESPONSES = 4


def fit_history(
    history: History,
    *,
    holdout: int | None = None,
    is_long: Mapping[str, bool] | None = None,
    stop: StopSignal | None = None,
) -> Fit:
    """Fit all of the history, and test the method on its last `holdout` rows.

    `is_long` says for a level whether consecutive periods of it are one promotion. Raises
    ScenarioError where there is too little to go on, and Halted on Stop.
    """
    return fit_histories({"": history}, holdout=holdout, is_long=is_long, stop=stop).products[""]


def fit_histories(
    histories: Mapping[str, History],
    *,
    holdout: int | None = None,
    is_long: Mapping[str, bool] | None = None,
    stop: StopSignal | None = None,
) -> RangeFit:
    """The same for a range, whose products borrow from each other and take from each other.

    An item with too little to go on is left out, or not tested, unless that holds for all.
    """
    is_long, check = is_long or {}, Monitor(stop=stop).check
    _check_options(histories, holdout, is_long)
    activities = {name: find_activity(history, is_long) for name, history in histories.items()}
    evidence, left_out = {}, {}
    for name, history in histories.items():
        check()
        try:
            evidence[name] = gather_evidence(history, activities[name])
        except ScenarioError as error:
            left_out[name] = error
    if not evidence:
        raise _first(left_out)
    usable = {name: histories[name] for name in evidence}
    tests = {} if holdout == 0 else hold_out(usable, activities, holdout and int(holdout), check)
    untested = {name: test for name, test in tests.items() if isinstance(test, ScenarioError)}
    if holdout and len(untested) == len(usable):
        raise _first(untested)
    passed = {name: test for name, test in tests.items() if isinstance(test, Holdout)}
    models = estimate_together(evidence, activities, check)
    fits = {name: _fit(name, usable[name], models, passed.get(name)) for name in models}
    return RangeFit(fits, left_out)


def require_level(names: Collection[str], name: str) -> None:
    if name not in names:
        cause = tr(
            "the history has no level named {name}. There are: {names}",
            name=quote(name),
            names=listed([quote(each) for each in dict.fromkeys(names)], most=20),
        )
        raise ScenarioError(cause)


def _fit(
    name: str, history: History, models: Mapping[str, DemandModel], holdout: Holdout | None
) -> Fit:
    model = models[name]
    evidence = model.evidence
    named, proposed = (
        tuple(fit_level(each, model, find_takes(name, each, models)) for each in proposals)
        for proposals in (named_levels(evidence), proposed_levels(evidence))
    )
    shown = supports(evidence)[:_MOST_RESPONSES] if evidence.activity.has_depth else []
    has_names = history.names_its_levels and bool(named)
    return Fit(
        history,
        evidence.activity,
        named if has_names else named + proposed,
        proposed if has_names else (),
        tuple(depth_response(model, support) for support in shown),
        model.baseline,
        model.expected_sales(),
        evidence.outliers,
        holdout,
    )


def _check_options(
    histories: Mapping[str, History], holdout: int | None, is_long: Mapping[str, bool]
) -> None:
    if not histories:
        raise ScenarioError(tr("needs at least one product"), "histories")
    if len({history.label for history in histories.values()}) > 1:
        raise ScenarioError(tr("must be the same for all products"), "label")
    if holdout is not None:
        check_range(holdout, "holdout")
    for name in is_long:
        require_level([level for each in histories.values() for level in each.level_names], name)


def _first(errors: Mapping[str, ScenarioError]) -> ScenarioError:
    name, error = next(iter(errors.items()))
    return error.within(tr("item {name}", name=quote(name))) if len(errors) > 1 else error
