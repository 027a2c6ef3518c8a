import pytest

from promolot_gui.language.translators import use_language
from tests.support.cases import level_of, scenario_of


@pytest.fixture(autouse=True)
def english_afterwards(qapp):
    yield
    use_language("en")


@pytest.fixture
def korean():
    use_language("ko")


@pytest.fixture
def korean_scenario():
    """It uses most inputs, and none of its own text is English."""
    return scenario_of(
        baseline=[100, 120, 90, 110, 130, 100],
        price=10,
        unit_cost=6,
        setup_cost=150,
        holding_cost=0.5,
        capacity=[300, 300, 0, 300, None, 300],
        overtime_capacity=40,
        overtime_cost=1,
        safety_stock=10,
        storage_limit=500,
        closed=[False, False, True, False, False, False],
        pinned=[None, None, None, None, "전단", None],
        levels=[
            level_of("진열", 60, 20, cost=[260, 260, 200, 200, 260, 260]),
            level_of("전단", 150, 40, -10, cost=500),
        ],
    )
