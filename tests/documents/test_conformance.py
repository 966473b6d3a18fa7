"""On generated input, the readers find the words that conforming parsers show."""

import random
import re

import html5lib
import pytest
from markdown_it import MarkdownIt

from bnspell.documents import DocumentError, blocks_of

# Closed, they hold code. Left open, they are read, though a browser would call the rest code.
CODE = {"code", "pre", "kbd"}
HTML = [
    *" \n<>/=\"'-!&",
    *"<p> </p> <b> </b> <div> <br> <td> <table> <li> <a <a/ </a x= <!-- --> --!>".split(),
    *("<!-->", "<!", "<?"),
    *"<script> </script> </script/> </script <style> </style> <title> </title> <textarea>".split(),
    *"</textarea> &amp; &#2453 &nbsp <![CDATA[ ]]> <sup> <rt> <ruby> </ruby> <img".split(),
    *("<code>x</code>", "<code>", "<pre>", "<kbd>"),
]
MARKDOWN = [
    *"  \n\n\t*_`[]()<>\\!#-=\"'&:",
    *"** __ ``` ~~~ ![ ](a) ]( <b> </b> <!-- --> <div> &amp; <a:b>".split(),
    *("\n\n", "\n> ", "\n- ", "\n1. ", "\n    ", "\n  ", "\n# ", "\n[a]: b\n", "[a]", "  \n"),
]


def generated(pieces, seed, count=1500):
    """Sources in which no word comes twice."""
    chance = random.Random(seed)
    for _ in range(count):
        words = (f"{first}{second}" for first in "গঘঙচছ" for second in "টঠডঢণতথদ")
        length = chance.randrange(3, 25)
        yield "".join(
            next(words) if chance.random() < 0.3 else chance.choice(pieces) for _ in range(length)
        )


def shown(element, hidden):
    if isinstance(element.tag, str) and element.tag.rpartition("}")[2] not in hidden:
        yield element.get("alt", "") + (element.text or "")
        for child in element:
            yield from shown(child, hidden)
            yield child.tail or ""


def in_browser(page, hidden=()):
    tree = html5lib.parse(page)
    return "".join(shown(tree, {"script", "style", *hidden}))


def read(source, file_type):
    return [block.text for block in blocks_of(source, file_type)]


def words_in(text):
    return set(re.findall("[গ-ছ][ট-দ]", text))


@pytest.mark.parametrize("seed", [1, 2])
def test_no_word_of_a_page_is_missed(seed):
    compared = 0
    for source in generated(HTML, seed):
        try:
            found = words_in(" ".join(read(source, "html")))
        except DocumentError:
            continue
        compared += 1
        assert words_in(in_browser(source)) <= found, source
    assert compared > 500


@pytest.mark.parametrize("seed", [1, 2])
def test_no_word_of_markdown_is_missed(seed):
    parser = MarkdownIt("commonmark")
    for source in generated(MARKDOWN, seed):
        try:
            found = words_in(" ".join(read(source, "markdown")))
        except DocumentError:
            continue
        assert words_in(in_browser(parser.render(source), CODE)) <= found, source


def test_emphasis_links_and_code_read_as_commonmark_says():
    parser = MarkdownIt("commonmark")
    pieces = [*"  **__`[(),\\", "**", "](a)", '](a "b")', "&amp;", "<b>", "\nx"]
    for inline in generated(pieces, 3, 2000):
        source = f"x{inline}x"
        page = re.sub("<code>.*?</code>", "\ufffc", parser.render(source)).replace("<br />", "\n")
        (text,) = read(source, "markdown")
        # Brackets that a letter follows are dropped on purpose.
        expected, found = (re.sub(r"[\[\]]", "", each).split() for each in (in_browser(page), text))
        assert expected == found, source
