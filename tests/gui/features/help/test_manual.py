import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument

from promolot_gui.features.help.manual import ManualWindow

IMAGE = QTextDocument.ResourceType.ImageResource
FILLER = "A line.\n\n" * 200


@pytest.fixture
def manual(qtbot, tmp_path):
    folder = tmp_path / "manual"
    folder.mkdir()
    pages = {
        "README.md": "# Start\n\n[Stock](stock.md#the-safety-stock) and [lots](lots.md)",
        "lots.md": "# Lots 로트\n\nThe safety\nstock comes first. ![A plan](wide.png)",
        "stock.md": f"# Stock\n\n{FILLER}## The `safety` stock\n\n{FILLER}",
        "aside.md": "# Not in the index",
    }
    for name, text in pages.items():
        (folder / name).write_text(text, encoding="utf-8")
    (tmp_path / "outside.md").write_text("# Outside")
    image = QImage(4000, 1000, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.red)
    image.save(str(folder / "wide.png"))
    window = ManualWindow(folder)
    qtbot.addWidget(window)
    window.bring_up()
    return window


def listed(manual):
    items = map(manual.contents.item, range(manual.contents.count()))
    return [item.text() for item in items if not item.isHidden()]


def test_it_starts_at_the_index_and_lists_the_pages_in_its_order(manual):
    assert manual.view.toPlainText().startswith("Start")
    assert listed(manual) == ["Start", "Stock", "Lots 로트", "Not in the index"]


def test_a_link_goes_to_its_heading_and_back_returns(manual):
    manual.view.anchorClicked.emit(QUrl("stock.md#the-safety-stock"))
    bar = manual.view.verticalScrollBar()
    assert manual.contents.currentItem().text() == "Stock"
    assert 0.4 < bar.value() / bar.maximum() < 0.7

    manual.view.backward()
    assert manual.contents.currentItem().text() == "Start"
    assert manual.view.toPlainText() == "Start\nStock and lots"


def test_a_link_within_a_page_stays_on_it(manual):
    manual.contents.setCurrentRow(1)
    manual.view.anchorClicked.emit(QUrl("#the-safety-stock"))
    assert manual.contents.currentItem().text() == "Stock"
    assert manual.view.verticalScrollBar().value() > 0


def test_a_wide_image_is_shown_whole(manual):
    manual.contents.setCurrentRow(2)
    image = manual.view.document().resource(IMAGE, QUrl("wide.png"))
    assert image.pixelColor(0, 0) == Qt.GlobalColor.red
    assert manual.view.document().size().width() <= manual.view.viewport().width()


@pytest.mark.parametrize("address", ["https://example.invalid/a.md", "../outside.md", "gone.md"])
def test_a_link_out_of_the_manual_is_named_and_not_opened(manual, address):
    manual.view.anchorClicked.emit(QUrl(address))
    assert manual.view.toPlainText().startswith("Start")
    assert address in manual.notice.text()


def test_search_lists_the_pages_that_match_and_enter_walks_through_them(manual, qtbot):
    qtbot.keyClicks(manual.search, "Safety stock")
    assert listed(manual) == ["Stock", "Lots 로트"]
    visited = []
    for _ in range(3):
        assert manual.view.textCursor().selectedText() == "safety stock"
        visited.append(manual.contents.currentItem().text())
        qtbot.keyClick(manual.search, Qt.Key.Key_Return)
    assert visited == ["Stock", "Lots 로트", "Stock"]


def test_search_says_when_nothing_matches(manual):
    manual.search.setText("zebra")
    assert listed(manual) == []
    assert manual.notice.text() == "No page mentions that."
