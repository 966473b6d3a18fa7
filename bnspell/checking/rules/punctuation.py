"""Marks, and the spaces around them. Only those next to Bengali are judged."""

import re
from collections.abc import Iterator

from bnspell.checking.prose import Block
from bnspell.checking.report import Report
from bnspell.text import LETTERS

_DANDA = "।"
_BENGALI = f"[{LETTERS}]"
# A run of marks with the spaces around it, after Bengali or a quotation mark that closes it.
_AFTER_WORD = re.compile(f"(?:(?<={_BENGALI})|(?<={_BENGALI}[’”)]))( *+)([।৷|,;?!.]++)( *+)")
_INSIDE_BRACKET = re.compile(f"(?<=[(‘“]) ++(?={_BENGALI})|(?<={_BENGALI}) ++(?=[)”])")
# More spaces than two are there to line something up.
_TWO_SPACES = re.compile(f"(?<=[{LETTERS},])  (?={_BENGALI})")
_VISARGA = re.compile(f"(?<!{_BENGALI})({_BENGALI}+)ঃ(?![{LETTERS}])")
_IS_BENGALI = re.compile(_BENGALI)
# What several marks in a row stand for. Others, such as ?! and ..., are meant.
_ONE_MARK = {"।।": _DANDA, ",,": ",", ";;": ";", "।,": _DANDA, ",।": _DANDA, "?।": "?", "!।": "!"}
_LOOKS_LIKE_DANDA = ("৷", "|")


def check(block: Block) -> Iterator[Report]:
    text = block.text
    for match in _AFTER_WORD.finditer(text):
        if report := _judged(match, block):
            yield report
    for spaces in _INSIDE_BRACKET.finditer(text):
        # The finding takes in the bracket, as a space alone cannot be seen underlined.
        if text[spaces.start() - 1] in "(‘“":
            start = spaces.start() - 1
            yield Report("extra-space", start, spaces.end(), [text[start]], safe=True)
        else:
            end = spaces.end() + 1
            yield Report("space-before-mark", spaces.start(), end, [text[end - 1]], safe=True)
    for spaces in _TWO_SPACES.finditer(text):
        yield Report("extra-space", *spaces.span(), [" "])
    if "ঃ" in text:
        yield from _visargas(block)


def _judged(match: re.Match[str], block: Block) -> Report | None:
    """One finding mends all that is wrong with a mark, so that its suggestion is complete."""
    before, marks, after = match.groups()
    text, end = block.text, match.end(2)
    is_run_on = not after and _IS_BENGALI.match(text, end) is not None
    mark = _proper_mark(match, block)
    if mark is None or not (before or is_run_on or mark != marks):
        return None
    sentence, place = block.place_of(match.start(2))
    if sentence.tokens[place].kind != "mark":
        return None
    if mark != marks:
        rule = "wrong-danda" if len(marks) == 1 else "repeated-mark"
    else:
        rule = "space-before-mark" if before else "space-after-mark"
    # A comma without spaces may part the fields of data, and a bar or a dot may be meant.
    is_safe = marks in (_DANDA, "৷", "?", "!") or (marks in ",;" and bool(before and after))
    return Report(rule, match.start(), end, [mark + " " * is_run_on], safe=is_safe)


def _proper_mark(match: re.Match[str], block: Block) -> str | None:
    """The mark that is meant, or None if it is not ours to judge."""
    before, marks, after = match.groups()
    is_last = match.end() == len(block.text) or block.text[match.end()] in "\r\n"
    if marks == "|":
        # With space on both sides it parts columns or links.
        return _DANDA if not before and (after or is_last) and _follows_verb(match, block) else None
    if marks == ".":
        return _DANDA if (after or is_last) and _follows_verb(match, block) else None
    if "." in marks or "|" in marks:
        return None
    return _DANDA if marks in _LOOKS_LIKE_DANDA else _ONE_MARK.get(marks, marks)


def _follows_verb(match: re.Match[str], block: Block) -> bool:
    sentence, place = block.place_of(match.start() - 1)
    is_verb = sentence.is_word(place) and sentence.words[place].is_mostly("VERB")
    return is_verb or sentence.form(place) == "না"


def _visargas(block: Block) -> Iterator[Report]:
    vocabulary = block.tools.vocabulary
    for match in _VISARGA.finditer(block.text):
        if not vocabulary[match[0]].is_right and vocabulary[match[1]].is_right:
            yield Report("visarga-for-colon", *match.span(), [f"{match[1]}:"])
