"""Splitting text into sentences. ICU's own splitter breaks at every abbreviation."""

from collections.abc import Iterator

from bnspell.lexicon import Lexicon
from bnspell.text import HYPHENS, LINE_END, fold
from bnspell.tokens.token import Token
from bnspell.tokens.tokenizer import tokenize

# The danda, its look-alikes, and the Western marks.
FINAL_MARKS = frozenset("।॥৷|?!.…")
OPENERS = frozenset("‘“([«")
CLOSERS = frozenset("’”)]»")
STRAIGHT_QUOTES = frozenset("'\"")

_EXCLAIMING = frozenset("?!…")
# After a quotation, these show that it is a part of a longer sentence: "বাঁচাও!" বলে সে ছুটল।
_AFTER_QUOTED_PART = frozenset(
    "বলে বলেই বলিয়া বলিয়াই বলতে বলতেই বলার শুনে শুনেই শুনিয়া লিখে লেখা শীর্ষক শিরোনামে শিরোনামের "
    "নামে নামের নামক ইত্যাদি চিহ্ন চিহ্নটি , ;".split()
) | frozenset(HYPHENS)
_LONGEST_LATIN_ABBREVIATION = 2
# How many tokens back the start of a quoted part is looked for.
_LONGEST_QUOTED_PART = 16


def split_sentences(text: str, lexicon: Lexicon) -> Iterator[list[Token]]:
    """A sentence ends at a final mark with the quotes that close it, or at an empty line."""
    sentence: list[Token] = []
    has_ended = False
    last_end = 0
    for token in tokenize(text, lexicon):
        piece, start, end = token
        if has_ended and not _trails(token, last_end):
            has_ended = False
            if not _ends_in_quoted_part(sentence, token, lexicon):
                yield sentence
                sentence = []
        if start - last_end > 1 and sentence and len(LINE_END.findall(text, last_end, start)) > 1:
            yield sentence
            sentence, has_ended = [], False
        if piece in FINAL_MARKS:
            has_ended = has_ended or piece != "." or not sentence or not _takes_dot(sentence[-1])
        sentence.append(token)
        last_end = end
    if sentence:
        yield sentence


def _trails(token: Token, last_end: int) -> bool:
    if token.text in STRAIGHT_QUOTES:
        return token.start == last_end
    return token.text in FINAL_MARKS or token.text in CLOSERS


def _takes_dot(token: Token) -> bool:
    if token.kind in ("number", "foreign"):
        return len(token.text) <= _LONGEST_LATIN_ABBREVIATION
    return token.kind == "abbreviation"


def _ends_in_quoted_part(sentence: list[Token], following: Token, lexicon: Lexicon) -> bool:
    """Whether the last ? or ! is inside quotes or brackets, after which the sentence goes on."""
    recent = [token.text for token in sentence[-_LONGEST_QUOTED_PART:]]
    is_closed = recent[-1] in CLOSERS or recent[-1] in STRAIGHT_QUOTES
    if not is_closed or len(recent) == 1 or recent[-2] not in _EXCLAIMING:
        return False
    if following.kind == "ending" or fold(following.text) in _AFTER_QUOTED_PART:
        return True
    for back in range(2, len(recent) + 1):
        if recent[-back] in OPENERS or recent[-back] in STRAIGHT_QUOTES:
            if all(token.kind == "mark" for token in sentence[-back:]):
                return True
            return back < len(sentence) and _leaves_clause_open(sentence[-back - 1], lexicon)
    return False


def _leaves_clause_open(token: Token, lexicon: Lexicon) -> bool:
    """Speech follows a mark or a finite verb. After another word, the verb is still to come."""
    if token.kind == "mark":
        return False
    readings = lexicon.ranked(lexicon.readings(fold(token.text)))
    return not readings or readings[0].cell.features.get("VerbForm") != "Fin"
