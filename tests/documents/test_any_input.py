"""Whatever a reader is given, its places are true, its edits read back, and it ends in time."""

import random
import re
from contextlib import suppress

import pytest

from bnspell.documents import TYPES, DocumentError, UnsafeEditError, apply_edits, blocks_of
from bnspell.documents.file_types import FILE_TYPES
from bnspell.documents.source_map import Kind

COMMON = [*" \t\n\r,\0\u2028😀", "\r\n", "\n\n", *["এক", "দুই", " "] * 4]
TAGS = "< > <b> </b> <p> <br> <!-- --> <code> </code> &#2453; &#10; &amp; &nvlt; &no; <rt>".split()
MESSAGE = [
    "<b>",
    "&",
    "\\",
    *"_{}",
    "%s",
    "{a}",
    "\\n",
    "\\u0995",
    '\\"',
    "&amp;",
    "{n,plural,one{",
]
XML = ["<b>এক</b>", "<a/>", "<![CDATA[এক <i>]]>", "&#2453;", "<!--a-->", '<x y="এক"/>', "&no;", '"']
LATEX = r"\emph{ \section{ \footnote{ \ref{a} \\ \% \( \) -- \begin{math} \end{math} \verb|a| \a\/"
# For each type: what goes before and after the generated text, and the pieces to make it of.
SYNTAX = {
    "text": ("", "", ["bnspell: on"]),
    "html": ("", "", [*TAGS, *"\"'&", "<img alt=", "<title>", "</title>", "<q>"]),
    "markdown": (
        "",
        "",
        [*TAGS, *"`*_[]()\\#-!|$=", "](a)", "![", "\n> ", "\n- ", "```", "\n-|-\n"],
    ),
    "subtitles": ("WEBVTT\n\n", "", [*TAGS, "0:01.000 --> 0:02.000\n", "NOTE ", "{\\b}", "\\N"]),
    "ass": ("Dialogue:,,,,,,,,,", "", [*"{}\\", "\\N", "\\h", "\nDialogue:,,,,,,,,,"]),
    "po": (
        'msgid "a"\nmsgstr "',
        '"',
        [*MESSAGE, '"\n"', "\\340\\246\\225", '"\nmsgid "b" msgstr "'],
    ),
    "json": ('["', '"]', [*MESSAGE, '","', '":"', "\\ud83d\\ude00", '"/*a*/"']),
    "properties": ("a=", "", [*MESSAGE, *"=:#", "\\\n  ", "\nb = "]),
    "yaml": ("a: ", "", [*MESSAGE, *"\"'[]#", "\n  ", "\nb: ", "|\n  ", ">\n  ", "\nc:\n- ", "''"]),
    "xml": ("<resources><string>", "</string></resources>", [*MESSAGE[3:], *XML]),
    "csv": ("a,b\n" * 9, "", [*'",;', '""', ',"', '",']),
    "tsv": ("", "", [*'"\t', '""']),
    "latex": ("", "", [*"{}$%&~[]\\", *LATEX.split()]),
}
each_type = pytest.mark.parametrize("file_type", TYPES)


def generated(file_type, count):
    """Sources, with their blocks."""
    before, after, pieces = SYNTAX[file_type]
    chance = random.Random(file_type)
    for _ in range(count):
        source = before + "".join(chance.choices(COMMON + pieces, k=chance.randrange(20))) + after
        with suppress(DocumentError):
            yield source, list(blocks_of(source, file_type))


@each_type
def test_places_are_true(file_type):
    checked = 0
    for source, blocks in generated(file_type, 1500):
        for block in blocks:
            spans = [word.span() for word in re.finditer("[এদুই😀]", block.text)]
            for (start, end), place in zip(spans, block.locate(spans), strict=True):
                lines = re.split(r"\r\n|\r|\n", source[: place.start])
                assert (place.line, place.column) == (len(lines), len(lines[-1]) + 1), source
                if block.source_map.piece_at(start).kind is Kind.COPIED:
                    assert source[place.start : place.end] == block.text[start:end], source
                    checked += 1
    assert checked > 200


@each_type
def test_chunks_do_not_matter(file_type):
    for source, blocks in generated(file_type, 300):
        again = FILE_TYPES[file_type].read(iter(source))
        assert [b.text for b in again if not b.is_ignored] == [b.text for b in blocks], source


@each_type
def test_an_edit_reads_back_or_is_refused(file_type):
    chance, made = random.Random(0), 0
    for source, blocks in generated(file_type, 2500):
        if not blocks:
            continue
        block = chance.choice(blocks)
        start, end = sorted(chance.choices(range(len(block.text) + 1), k=2))
        kept = [each for each in block.text[start:end] if chance.random() < 0.7]
        kept.insert(
            chance.randrange(len(kept) + 1), chance.choice(["", "গ", "গ ঘ", *" ,<&*\"'\\%"])
        )
        with suppress(UnsafeEditError):
            edits = block.edits(start, end, "".join(kept))
            new = block.text[:start] + "".join(kept) + block.text[end:]
            expected = " ".join(new if each is block else each.text for each in blocks)
            result = apply_edits(source, edits)
            found = " ".join(each.text for each in blocks_of(result, file_type))
            assert sorted(found.split()) == sorted(expected.split()), (source, result)
            made += 1
    assert made > 200


@pytest.mark.parametrize(
    ("file_type", "unit"),
    [
        *(("html", unit) for unit in ("<code>", "<a b='", "<rt>", "<b> ", "<title>", "<!", "&a")),
        *(("markdown", unit) for unit in ("[", "[a](", "*a ", "a* _b ", "a<!--", "`a``", "> ")),
        *(("markdown", unit) for unit in ("> # a\nb\n", "![", "a<code>", "[a]:", " ", "- ")),
        *(("subtitles", unit) for unit in ("<b ", "{\\", "1", "1:", " ", "<!--")),
        *(("text", unit) for unit in (" ", "\n ", "ক")),
        ("ass", "{"),
        *(("json", unit) for unit in ("{{", "%0", "<a ", "{a,plural,", "%s", "$t(", "} ")),
        *(("latex", unit) for unit in ("\\(", "$\n\n", "\\begin{math}", "\\verb|", "\\a[")),
        *(("csv", unit) for unit in ('"', '"a,', " ")),
        *((each, " ") for each in ("yaml", "xml", "properties")),
    ],
)
def test_hostile_input_finishes(file_type, unit):
    """Quadratic work on 100,000 characters would outlast CI."""
    before, after, _ = SYNTAX[file_type]
    gap = " " if file_type in ("json", "yaml", "properties") else "\n\n"
    source = f"{before}এক{gap}{unit * (100_000 // len(unit))}{after}"
    assert any(block.text.startswith("এক") for block in list(blocks_of(source, file_type)))
