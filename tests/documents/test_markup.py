"""In these samples কোড is always markup, and every other Bengali word is prose."""

import io
import re

import pytest

from bnspell.documents import Document, DocumentError, blocks_of, read_text

MARKDOWN = """\
---
title: কোড
---
# এক

**দুই**টি `কোড` ``কোড ` কোড`` [তিন](কোড "কোড")ের ![চার](কোড.png)
<https://কোড> <!-- কোড --> [পাঁচ][কোড] <span class="কোড">ছয়</span> <code>কোড</code>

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
--><p class="কোড > কোড"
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
    for block in document.blocks():
        words = list(WORD.finditer(block.text))
        for word, place in zip(words, block.locate(w.span() for w in words), strict=True):
            found.append(f"{word[0]}:{place.line}:{place.column}")
    found.sort(key=lambda each: [*map(int, each.split(":")[1:])])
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
    (block,) = Document(io.BytesIO(page), ".html").blocks()
    assert block.text.split() == ["café", "বই"]


def texts(source, file_type):
    return [block.text.replace("\ufffc", "□") for block in blocks_of(source, file_type)]


CUE = "WEBVTT\n\n00:01.000 --> 00:02.000\n"
OFF, ON, NEXT = (f"<!-- bnspell: {each} -->" for each in ("off", "on", "ignore-next"))
BLOCKS = [
    ("text", "এক  দুই\r\nতিন\r\n \r\n\r\n  চার\n", ["এক  দুই\r\nতিন", "  চার"]),
    ("text", "এক\n# bnspell: off\nকোড\n\nকোড\nbnspell: on\nদুই", ["এক", "দুই"]),
    ("text", "// bnspell: ignore-next\nকোড\nকোড\n\nএক bnspell: off", ["এক bnspell: off"]),
    ("html", "<h1>আমি</h1><p>তিনি <code>x</code> গেলেন।</p>", ["আমি", "তিনি □ গেলেন।"]),
    ("html", "<p>\n এক \n<b> দুই</b> <br>\n তিন&nbsp;&amp; </p>", ["এক দুই\nতিন\u00a0&"]),
    ("html", "২১<sup>শে</sup> দেশ<!-- -->ের বই<sup>১</sup>", ["২১শে দেশের বই□১"]),
    ("html", "<ruby>দেশ<rp>(<rt>এক</rt></ruby>ের", ["দেশের", "(", "এক"]),
    ("html", "<p>এক <code>x<p>দুই <code>কোড</code>", ["এক x", "দুই □"]),
    ("html", "<pre>এক<p>দুই", ["এক", "দুই"]),
    ("html", "<!-- কোড --!>এক<!-->দুই<!--->তিন", ["একদুইতিন"]),
    ("html", "<script>কোড</script/>এক <style>কোড</STYLE x>দুই", ["এক দুই"]),
    ("html", "<title>এক <!-- দুই</title>তিন", ["এক <!-- দুই", "তিন"]),
    ("html", "<a b=c='>এক<a '>দুই", ["একদুই"]),
    ("html", "এক <img src=কোড alt='দুই &amp;'> তিন", ["এক □ তিন", "দুই &"]),
    ("html", '<meta content="এক" name=description><meta name=x content=কোড>', ["এক"]),
    ("html", "<p title=এক>দুই<input placeholder='তিন' value=কোড>", ["দুই□", "এক", "তিন"]),
    ("html", f"এক{OFF}<p>কোড<p>কোড{ON}দুই{NEXT}<p>কোড<p>তিন", ["এক", "দুই", "তিন"]),
    ("markdown", "> এক\n> দুই  \n> তিন `কোড` $x^2$ \\*", ["এক দুই\nতিন □ □ *"]),
    ("markdown", "[দেশ]ের ২১<sup>শে</sup> দেশ<!-- -->ের", ["দেশের ২১শে দেশের"]),
    ("markdown", "[এক][দুই] ২ * ৩\n[তিন]: চার", ["[এক][দুই] ২ * ৩ [তিন]: চার"]),
    ("markdown", "এক | দুই\n--|--\n`কোড` | তিন | চার", ["এক", "দুই", "□", "তিন", "চার"]),
    ("markdown", "## এক ##\nদুই\n===\n1. তিন", ["এক", "দুই", "তিন"]),
    ("markdown", "[^1]: এক\n[^2]: দুই\n\n    তিন", ["এক", "দুই", "তিন"]),
    ("markdown", "এক <code>দুই <!-- তিন", ["এক দুই <!-- তিন"]),
    ("markdown", f"{NEXT}\nকোড\n\nএক\n\n{OFF}\n# কোড\n{ON}\nদুই", ["এক", "দুই"]),
    ("subtitles", CUE + "NOTE এক\nSTYLE দুই", ["NOTE এক\nSTYLE দুই"]),
    ("subtitles", CUE + "দে<c.a>শ</c>ে<00:01.500>র", ["দেশের"]),
    ("subtitles", "WEBVTT\nকোড\n00:01.000 --> 00:02.000\nএক", ["এক"]),
    ("subtitles", "WEBVTT\n\nNOTE bnspell: ignore-next\n" + CUE[7:] + "কোড", []),
    ("subtitles", "1\n0:01,000 --> 0:02,000 এক\n\nNOTE দুই <!-- তিন", ["এক", "NOTE দুই <!-- তিন"]),
    ("ass", "Format: Start, End, Text\nDialogue: 0,1,এক, দুই\\Nতিন", ["এক, দুই\nতিন"]),
]


@pytest.mark.parametrize(("file_type", "source", "expected"), BLOCKS)
def test_blocks(file_type, source, expected):
    assert texts(source, file_type) == expected


@pytest.mark.parametrize("depth", [12, 300])
def test_no_list_is_too_deep(depth):
    source = "".join(f"{'  ' * level}- এক\n" for level in range(depth))
    assert " ".join(texts(source, "markdown")).count("এক") == depth


@pytest.mark.parametrize("opening", ["<!--", "<script>", "<a href='"])
def test_markup_that_hides_the_rest_is_an_error(opening):
    with pytest.raises(DocumentError, match="at line 2 that is never closed"):
        texts(f"এক\n{opening}<p>দুই", "html")


@pytest.mark.parametrize(("name", "source"), [("a.md", MARKDOWN), ("a.html", HTML), ("a.vtt", VTT)])
def test_the_text_is_line_for_line(tmp_path, name, source):
    (tmp_path / name).write_text(source, "utf-8")
    lines = enumerate(read_text(tmp_path / name).split("\n"), 1)
    found = [f"{word}:{number}" for number, line in lines for word in WORD.findall(line)]
    expected = [each.rpartition(":")[0] for each in located(source, name[1:])]
    assert [each for each in found if "চার" not in each] == [e for e in expected if "চার" not in e]
