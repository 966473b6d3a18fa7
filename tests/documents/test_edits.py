import io

import pytest

from bnspell.documents import (
    BlockBuilder,
    Document,
    Edit,
    UnsafeEditError,
    apply_edits,
    batches,
    blocks_of,
)
from bnspell.documents.blocks import LONGEST_BLOCK
from bnspell.documents.editing import rewrite

CUE = "WEBVTT\n\n00:01.000 --> 00:02.000\n"


def fixed(source, file_type, old, new):
    block = next(block for block in blocks_of(source, file_type) if old in block.text)
    start = block.text.index(old)
    return apply_edits(source, block.edits(start, start + len(old), new))


@pytest.mark.parametrize(
    ("file_type", "source", "old", "new", "expected"),
    [
        ("text", "এক  দুই ।", "  দুই ", " দুই", "এক দুই।"),
        ("html", "<b>কার</b>নে", "কারনে", "কারণে", "<b>কার</b>ণে"),
        ("html", "দেশ\n  <i> এর</i>", "দেশ এর", "দেশের", "দেশে<i>র</i>"),
        ("html", "<i>খুব</i> <b>খুব</b> ভালো", "খুব খুব", "খুব", "<i>খুব</i><b></b> ভালো"),
        ("html", "এক,দুই", ",", ", <&", "এক, &lt;&amp;দুই"),
        ("html", "&#2472;&#2494;", "না", "ণা", "&#2467;&#2494;"),
        ("html", "&#x09a8;&#x09be;", "না", "নাই", "&#x09a8;&#x09be;&#x0987;"),
        ("html", "এক <code>x</code> ,", "এক \ufffc ,", "দুই \ufffc,", "দুই <code>x</code>,"),
        ("html", "<img alt=একদুই>", "একদুই", "এক দুই", "<img alt=এক&#32;দুই>"),
        ("html", "<img alt='এক'>", "এক", "এক'র", "<img alt='এক&#39;র'>"),
        ("markdown", "**এক**দুই", "একদুই", "এক দুই", "**এক** দুই"),
        ("markdown", "এক**দুই**", "একদুই", "এক দুই", "এক **দুই**"),
        ("markdown", "> দেশ\n> ের", "দেশ ের", "দেশের", "> দেশের"),
        ("markdown", "[কারনে](কারনে)", "কারনে", "*কারণে", "[\\*কারণে](কারনে)"),
        ("subtitles", CUE + "কার<c>নে</c>", "কারনে", "কারণে&", CUE + "কার<c>ণে&amp;</c>"),
    ],
)
def test_an_edit_keeps_the_markup(file_type, source, old, new, expected):
    assert fixed(source, file_type, old, new) == expected


@pytest.mark.parametrize(
    ("file_type", "source", "old", "new"),
    [
        ("html", "এক <code>x</code> দুই", "এক \ufffc দুই", "এক দুই"),
        ("html", "এক", "এক", "এক\ufffc"),
        ("html", "এক<br>দুই", "এক\nদুই", "এক দুই"),
        ("html", "এক < b", "< b", "<b"),
        ("html", "এক", "এক", "এক\x1b"),
        ("markdown", "_দেশ_ ের", "দেশ ের", "দেশের"),
        ("markdown", "[কারনে]\n\n[কারনে]: a", "কারনে", "কারণে"),
        ("markdown", "এক - দুই", "এক ", ""),
        ("subtitles", CUE + "এক\nদুই\nতিন", "দুই", ""),
        ("subtitles", "1\n0:01,000 --> 0:02,000\nএক", "এক", "<এক>"),
    ],
)
def test_an_unsafe_edit_is_refused(file_type, source, old, new):
    with pytest.raises(UnsafeEditError):
        fixed(source, file_type, old, new)


def test_only_what_differs_is_touched():
    (block,) = blocks_of("<p>এই কারনে</p>", "html")
    assert block.edits(0, 8, "এই কারণে") == [Edit(9, 10, "ণ")]


def test_overlapping_edits_are_refused():
    with pytest.raises(UnsafeEditError):
        apply_edits("এক দুই", [Edit(0, 3, ""), Edit(2, 4, "")])


def test_bytes_are_rewritten_without_a_path():
    data = "<p>কারনে\r\n".encode("utf-16")
    (block,) = Document(io.BytesIO(data), ".html").blocks()
    assert rewrite(data, block.edits(0, 5, "কারণে"), ".html") == "<p>কারণে\r\n".encode("utf-16")


def test_a_map_can_be_built_from_annotated_text():
    builder = BlockBuilder()
    builder.copy("দে")
    builder.skip("<b>")
    builder.copy("শ")
    builder.stand_in("</b><p>", "\n\n")
    block = builder.take()
    assert block.text == "দেশ\n\n"
    assert [place[:2] for place in block.locate([(0, 3), (2, 4), (2, 2)])] == [
        (0, 6),
        (5, 13),
        (2, 2),
    ]


@pytest.mark.parametrize("file_type", ["text", "html", "markdown"])
@pytest.mark.parametrize(("unit", "end"), [("এক দুই। তিন চার ", "। "), ("এক দুই ", " ")])
def test_a_long_paragraph_is_cut_after_a_sentence_or_a_word(file_type, unit, end):
    source = (unit * (450_000 // len(unit))).strip()
    blocks = list(blocks_of(source, file_type))
    assert "".join(block.text for block in blocks) == source
    assert all(block.text.endswith(end) for block in blocks[:-1])
    assert all(sum(len(b.text) for b in batch) <= LONGEST_BLOCK for batch in batches(blocks))
    last = blocks[-1]
    assert last.place(len(last.text) - 1, len(last.text))[1:4] == (len(source), 1, len(source))


def test_a_line_end_is_the_best_cut():
    first, *_ = blocks_of("এক। দুই\r\n" * 20_000 + "শেষ", "text")
    assert first.text.endswith("দুই\r\n")
