"""In these samples কোড is always markup, and every other Bengali word is prose."""

import io
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bnspell.documents import DocumentError
from bnspell.documents.reading import TYPES, Document

MARKDOWN = """\
---
title: কোড
---
# এক

**দুই**টি `কোড` ``কোড ` কোড`` [তিন](কোড "কোড")ের ![চার](কোড.png)
<https://কোড> <!-- কোড --> [পাঁচ][কোড] <span title="কোড">ছয়</span> <code>কোড</code>

    কোড

- সাত

    আট[^কোড]

  ~~~
  কোড
  ~~~

> ```কোড
> কোড
> ```

<div class="কোড">
নয়
</div>

[কোড]: কোড
[^1]: দশ
"""
HTML = """\
<!DOCTYPE html><title>এক</title><style>p { content: "কোড" }</style>
<SCRIPT>if (a < b) "<p>কোড"</SCRIPT><!-- <p>কোড
--><p title="কোড > কোড"
 id=কোড><b>দুই</b>টি<br>&#2468;&#x9BF;ন&nbsp;চার</p><pre>
কোড</pre><a href=a>পাঁচ</a><a href=b>ছয়</a> 1 < 2 সাত
"""
SRT = """\
১
00:00:01,000 --> 00:00:02,000
{\\an8}<font face="কোড">এক</font>

2
00:00:03,000 --> 00:00:04,000
- <i>দুই</i>টি
"""
VTT = """\
WEBVTT কোড

কোড
00:01.000 --> 00:02.000 region:কোড
<v কোড>এক

NOTE কোড
কোড

কোড
00:03.000 --> 00:04.000
<00:03.500>দুই
"""
ASS = """\
[Script Info]
Title: কোড
[Events]
Comment: 0,0:00:01.00,0:00:02.00,কোড,,0,0,0,,কোড
Dialogue: 0,0:00:01.00,0:00:02.00,কোড,কোড,0,0,0,,{\\fnকোড}এক,\\Nদুই{\\b1}টি{কোড}
"""
WORD = re.compile("[\u0980-\u09e3]+")


def located(source, suffix, file_type=None):
    """Each Bengali word of the prose, as `word:line:column`."""
    document = Document(io.BytesIO(source.encode()), suffix, file_type)
    found = []
    for passage in document.passages():
        words = list(WORD.finditer(passage.prose()))
        for word, place in zip(words, passage.locate(w.span() for w in words), strict=True):
            found.append(f"{word[0]}:{place.line}:{place.column}")
    return found


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("suffix", "source", "expected"),
    [
        (
            ".md",
            MARKDOWN,
            "এক:4:3 দুইটি:6:3 তিনের:6:32 চার:6:52 পাঁচ:7:29 ছয়:7:58 সাত:11:3 আট:13:5 নয়:24:1 দশ:28:7",
        ),
        (".html", HTML, "এক:1:23 দুইটি:4:12 তিন:4:25 চার:4:46 পাঁচ:5:20 ছয়:5:38 সাত:5:52"),
        (".srt", SRT, "এক:3:24 দুইটি:7:6"),
        (".vtt", VTT, "এক:5:8 দুই:12:12"),
        (".ass", ASS, "এক:5:58 দুইটি:5:63"),
    ],
    ids=["md", "html", "srt", "vtt", "ass"],
)
def test_prose_is_found_in_its_true_place(suffix, source, expected, line_end):
    source = source.replace("\n", line_end)
    assert located(source, suffix) == expected.split()
    if suffix != ".md":
        assert located(source, "") == expected.split(), "known by how it begins"


def test_a_given_type_overrules_the_name():
    assert located("`কোড` এক", ".txt", "markdown") == ["এক:1:7"]
    assert located("<!--এক-->", ".html", "text") == ["এক:1:5"]


@pytest.mark.parametrize(("suffix", "source"), [(".md", MARKDOWN), (".html", HTML), (".vtt", VTT)])
def test_a_long_file_is_read_like_its_parts(suffix, source):
    part = source.removeprefix("---\ntitle: কোড\n---\n") + "\n"
    words = [each.partition(":")[0] for each in located(part, suffix)]
    copies = 1_200_000 // len(part)
    found = located(part * copies, suffix)
    assert [each.partition(":")[0] for each in found] == words * copies
    assert int(found[-1].split(":")[1]) > part.count("\n") * (copies - 1)


@pytest.mark.parametrize(
    ("suffix", "opening", "closing"),
    [
        (".md", "````\n", "````"),
        (".html", "<script>", "</script>"),
        (".html", "<!--", "-->"),
        (".html", '<img src="', '">'),
    ],
)
def test_code_may_be_longer_than_any_buffer(suffix, opening, closing):
    source = opening + ("কোড " * 50 + "\n") * 7000 + closing + "\nএক"
    assert located(source, suffix) == [f"এক:{source.count(chr(10)) + 1}:1"]


def test_a_western_page_with_references():
    page = '<meta charset="windows-1252">café &#2476;&#2439;'.encode("cp1252")
    (passage,) = Document(io.BytesIO(page), ".html", None).passages()
    assert passage.prose().split() == ["café", "বই"]


PIECES = [
    *"কা \t\n\r`*_[]()<>{}\\\"'=#-!&;:,|\0\u2028",
    *("```", "<!--", "-->", "<b>", "<code>", "&#2453;", "&#10;", "&#0;", "&nvlt;", "&no;"),
    *("00:01.000 --> ", "NOTE", "Dialogue:,,,,,,,,,", "---\na:", "    "),
]


@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join), st.sampled_from(list(TYPES)))
def test_masking_moves_nothing(source, file_type):
    source = "বই " * 20 + "\n" + source
    masked = ""
    try:
        for passage in Document(io.BytesIO(source.encode()), "", file_type).passages():
            masked += passage.masked
    except DocumentError:
        assert file_type == "ass"
    assert re.sub("[^\r\n]", ".", masked) == re.sub("[^\r\n]", ".", source)
