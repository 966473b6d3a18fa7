"""কি asks for yes or no, and কী means "what". Only the places where one of them is certain."""

from collections.abc import Iterator

from bnspell.checking.lists import word_list
from bnspell.checking.prose import Block, Sentence
from bnspell.checking.report import Report

_WHETHER = "কি"
_WHAT = "কী"


def check(block: Block) -> Iterator[Report]:
    if _WHETHER not in block.text and _WHAT not in block.text:
        return
    for sentence in block.sentences:
        for place, token in enumerate(sentence.tokens):
            if token.text == _WHETHER and sentence.stands_alone(place):
                if sentence.form(place + 1) == _WHETHER:
                    end = sentence.tokens[place + 1].end
                    yield Report("ki-or-kii", token.start, end, [f"{_WHAT} {_WHAT}"])
                elif _means_what(sentence, place):
                    yield Report("ki-or-kii", token.start, token.end, [_WHAT])
            elif token.text == _WHAT and _asks_yes_or_no(sentence, place):
                yield Report("ki-or-kii", token.start, token.end, [_WHETHER])


def _means_what(sentence: Sentence, place: int) -> bool:
    before, after = sentence.form(place - 1), sentence.form(place + 1)
    if after in word_list("after what"):
        return True
    if after == "?":
        return before in word_list("before what")
    is_exclaimed = sentence.is_edge(place - 1) and sentence.tokens[-1].text == "!"
    return (
        is_exclaimed and sentence.is_word(place + 1) and sentence.words[place + 1].is_mostly("ADJ")
    )


def _asks_yes_or_no(sentence: Sentence, place: int) -> bool:
    """যাবে কী না, and যাবে কী? with a verb that can have no "what" for its object."""
    if not sentence.is_word(place - 1) or not sentence.words[place - 1].is_mostly("VERB"):
        return False
    if sentence.form(place + 1) == "না":
        # কী না করেছে is "what has he not done"; but a verb of knowing takes the question itself.
        following = sentence.words[place + 2] if sentence.is_word(place + 2) else None
        is_known = following and not following.lemmas.isdisjoint(word_list("takes a question"))
        return bool(is_known) or not (following and following.is_mostly("VERB"))
    verb = sentence.words[place - 1].readings[0]
    return sentence.form(place + 1) == "?" and verb.lemma in word_list("takes no object")
