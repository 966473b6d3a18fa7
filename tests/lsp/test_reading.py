"""Reading again after an edit gives what reading afresh does, and leaves the rest alone."""

from itertools import pairwise

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from bnspell.lsp.parts import LONGEST_PART, part_spans
from bnspell.lsp.reading import Reading

PIECES = [
    *["\n\nকখ গ।", "\n\nঘর", "\r\n\r\nজল", "\n- টক", "\n\n# দই", "\n\n**নদ** প", "\n\n> ফল"] * 4,
    *["\n", "\n\n", "\r", " ", "    ", "ক", "\n\n1. বই", "\n\n2. মন", "\n  ", "*", "`", "\ufeff"],
    *["\n```\n", "\n===", "\n---\n", "---\na: ক\n", "|", "\n-|-\n", "\n\n[^1]: রথ", "\n\n!!! ক"],
    *["[লতা]", "\n\n[লতা]: x", "![ছবি](x)", "\n\n[শখ](x)", "<!--", "-->", "\n<div>", "&amp;"],
    *["\n<pre>", "</pre>", "\n<script>", "</script>", "\n\n<!-- bnspell: off -->\n"],
    *["\n\n<!-- bnspell: on -->\n", "\n\n<!-- bnspell: ignore-next -->\n"],
]
texts = st.lists(st.sampled_from(PIECES), min_size=6, max_size=20).map("".join)
edits = st.tuples(
    st.integers(0, 999), st.sampled_from([0, 0, 1, 2, 9]), st.sampled_from(["", *PIECES])
)


def seen(reading):
    parts = [(part.text, part.source_span(0, len(part.text))) for part in reading.parts]
    return parts, str(reading.fault)


@pytest.mark.parametrize("file_type", ["markdown", "text"])
@given(texts, st.lists(edits, min_size=1, max_size=5))
@example("ক\n<pre>\n\nঘর", [(11, 0, "\n\n# দই")])
@example("ক\n\nখ\n\nগ\n\nঘ", [(4, 0, "\n```\n")])
def test_reading_again_equals_reading_afresh(file_type, text, changes):
    reading = Reading.of(text, file_type)
    for place, length, new in changes:
        at = place % (len(text) + 1)
        text = text[:at] + new + text[at + length :]
        reading = reading.updated(text, file_type)
        assert seen(reading) == seen(Reading.of(text, file_type))


@pytest.mark.parametrize(
    ("file_type", "form"),
    [("text", "কথা {}।\r\n\r\n"), ("markdown", "**কথা** {}।\n\n"), ("markdown", "- কথা {}।\n")],
)
def test_only_the_edited_block_is_read_again(file_type, form):
    text = "".join(map(form.format, range(50)))
    before = Reading.of(text, file_type)
    after = before.updated(text.replace("25", "পঁচিশ"), file_type)
    pairs = zip(before.parts, after.parts, strict=True)
    assert [new.text.strip() for old, new in pairs if old.block is not new.block] == ["কথা পঁচিশ।"]


@pytest.mark.parametrize("end", ["। ", "।\r\n", "\n", " "])
def test_an_edit_moves_few_cuts_in_a_long_block(end):
    text = "".join(f"আমার {number} কথা{end}" for number in range(3000))
    spans = part_spans(text)
    assert (spans[0][0], spans[-1][1]) == (0, len(text))
    assert all(first[1] == second[0] for first, second in pairwise(spans))
    assert max(end - start for start, end in spans) <= LONGEST_PART
    changed = text.replace(" 700 ", " সাতশ নতুন ")
    new = {changed[slice(*span)] for span in part_spans(changed)}
    assert 1 <= len(new - {text[slice(*span)] for span in spans}) <= 2


def test_no_cut_falls_in_a_quotation():
    text = "".join(f"সে বলল, “আমি যাব। তুমি {number} এসো। কেমন?” আমি গেলাম। " for number in range(300))
    assert all(text.startswith("সে বলল", start) for start, _ in part_spans(text))
