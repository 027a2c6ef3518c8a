"""Markdown as HTML that reads well. Left alone, Qt sets it cramped and with no anchors."""

from PySide6.QtGui import (
    QColor,
    QFont,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)

from promolot_gui.features.help.pages import anchor_of

# Translucent, to suit a light and a dark window alike.
_SHADE = QColor(128, 128, 128, 36)
_RULE = QColor(128, 128, 128, 110)
_SPACE = 9


def typeset(markdown: str, font: QFont) -> str:
    document = QTextDocument()
    document.setDefaultFont(font)
    features = QTextDocument.MarkdownFeature
    document.setMarkdown(markdown, features.MarkdownDialectGitHub | features.MarkdownNoHTML)
    block = document.begin()
    while block.isValid():
        _set_block(block)
        block = block.next()
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _set_table(frame)
    return document.toHtml()


def _set_block(block: QTextBlock) -> None:
    cursor, style = QTextCursor(block), block.blockFormat()
    if cursor.currentTable():
        return
    if style.headingLevel():
        style.setTopMargin(2 * _SPACE if block.position() else 0)
        style.setBottomMargin(_SPACE)
        _name_heading(block)
    elif _is_code(block):
        style.setBackground(_SHADE)
        style.setNonBreakableLines(False)
        style.setTopMargin(0)
        style.setBottomMargin(0 if _is_code(block.next()) else _SPACE)
    else:
        style.setTopMargin(_SPACE / 3 if block.textList() else _SPACE)
        style.setBottomMargin(_SPACE / 3 if block.textList() else _SPACE)
    cursor.setBlockFormat(style)


def _is_code(block: QTextBlock) -> bool:
    return block.isValid() and block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeFence)


def _name_heading(block: QTextBlock) -> None:
    anchor = QTextCharFormat()
    anchor.setAnchor(True)
    anchor.setAnchorNames([anchor_of(block.text())])
    cursor = QTextCursor(block)
    cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
    cursor.mergeCharFormat(anchor)


def _set_table(table: QTextTable) -> None:
    style = table.format()
    style.setBorder(1)
    style.setBorderBrush(_RULE)
    style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    style.setBorderCollapse(True)
    style.setCellPadding(5)
    style.setTopMargin(_SPACE)
    style.setBottomMargin(_SPACE)
    table.setFormat(style)
