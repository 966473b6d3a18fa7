"""The analyzer, described once for every engine.

A word is looked up among the table's whole forms. If it is not there, patterns take its endings
off and mark what is left as the stem of a verb or of another word, and that is looked up among the
table's stems. A stem that is not there either is cut as `stemmer` cuts an unknown word. Terms from
the table end in `DONE` until the last step, as Lucene's pattern filter would otherwise cut them.

The patterns mean the same in Java and in Python, so `table` can run them to see what it must list.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Literal, NamedTuple

from bnspell.grammar import (
    CLITICS,
    DERIVED,
    DETACHED_ENDINGS,
    DIGIT_ENDINGS,
    endings,
    shape_of,
    stem_of,
)
from bnspell.lexicon import default_lexicon
from bnspell.text import (
    CLOSERS,
    CONSONANTS,
    HASANTA,
    LETTERS,
    NUKTA,
    VOWEL_LETTERS,
    VOWEL_SIGNS,
)
from search_plugin.exported import CASE_ENDINGS
from stemmer.endings import remnants, suffixes
from stemmer.rules import PLAINER_LETTERS
from stemmer.spellings import SAME_UNKNOWN
from stemmer.unknown import SHORTEST_STEM

STOP_WORDS_FILE = "bnspell-stop-words.txt"
DONE = "#"
_STEM = "~"
_VERB_STEM = "!"
_NOT_DONE = f"(?![^{DONE}]*{DONE})"

_LAST_LETTERS = f"{CONSONANTS}{NUKTA}{VOWEL_LETTERS}{VOWEL_SIGNS}ংৎঃ"
_CLITIC = f"[{''.join(CLITICS)}]?"
# Bounded, so that no token can make the pattern backtrack for long.
_MOST_PIECES = 4
# An ending shows that a word is a verb if no more words of other classes than this end so.
_MOST_LOOKALIKES = 8
# These stay on the stem, or কাটাচ্ছি and কাটিয়েছি would leave the stem that কাটছি leaves.
_CAUSATIVE_VOWELS = ("া", "ো", "িয়ে")

Lookup = Literal["forms", "stems"]


class Rewrite(NamedTuple):
    """A step that replaces whatever a regular expression matches with a fixed text."""

    name: str
    pattern: str
    replacement: str = ""


def text_steps() -> list[Rewrite]:
    """Before the tokenizer, which would make two words of ফিফা-র and of ই-মেইল."""
    letter, closer = f"[{LETTERS}]", f"[{CLOSERS}]"
    # After one letter an apostrophe stands for a vowel that is not spoken: হ'তে.
    after_word = f"(?:(?<={letter}{letter})|(?<=[A-Za-z0-9]))"
    ending = f"{_one_of(endings(DETACHED_ENDINGS))}{_CLITIC}(?!{letter})"
    one_letter = f"(?<={letter})(?<!{letter}{letter})"
    return [
        Rewrite("set_off", f"(?=[{CLOSERS}-]){after_word}(?:{closer}?-|{closer}){ending}"),
        Rewrite("solid", f"(?=['-]{letter})(?:(?<={letter})'|{one_letter}-)"),
    ]


def word_steps(mode: str) -> list[Rewrite | Lookup]:
    """After the stop filter."""
    after_digits = _one_of({*endings(DIGIT_ENDINGS), *endings(DETACHED_ENDINGS)})
    return [
        Rewrite("grouping", "(?<=[0-9]),(?=[0-9]{2,3}(?![0-9]))"),
        Rewrite("foreign", f"(?<=[a-z0-9]){after_digits}{_CLITIC}$"),
        "forms",
        *to_stem(),
        "stems",
        *to_unknown_term(mode),
        Rewrite("done", f"{DONE}$"),
    ]


@cache
def to_stem() -> Sequence[Rewrite]:
    # Some plurals hold their case: the দের of ছেলেদের must not lose just ের.
    cases = {suffix for suffix in suffixes() if suffix.endswith(tuple(CASE_ENDINGS))}
    markers = set(suffixes()) - cases - set(CLITICS)
    # A genitive may take one more: ছেলেদেরকে, রহিমেরটা.
    after_genitive = "(?:(?<=ের)(?:কে|টা|টি|গুলো))"
    nominal = f"{_fitting(markers)}?{_fitting(cases)}?{after_genitive}?{_CLITIC}"
    return [
        # A visarga typed for a colon: নামঃ.
        Rewrite("colon", "(?<=..)ঃ$"),
        Rewrite("verb", f"(?<=.){_one_of(_telling_verb_endings())}{_CLITIC}$", _VERB_STEM),
        Rewrite("endings", f"(?<=..)(?<!{HASANTA}){nominal}$"),
        Rewrite("stem", f"(?<=[{LETTERS}])$", _STEM),
    ]


def to_unknown_term(mode: str) -> list[Rewrite]:
    pieces = f"{_fitting([*suffixes(), *remnants()])}{{1,{_MOST_PIECES}}}"
    after_stem = f"(?<=.{{{SHORTEST_STEM}}})"
    bound = {last: stem_of(f"অক{last}", "bound")[2:] for last in _LAST_LETTERS + HASANTA}
    steps = [
        Rewrite("unlisted", f"[{_STEM}{_VERB_STEM}]$"),
        Rewrite("unknown", f"{_NOT_DONE}{after_stem}(?<!{HASANTA}){pieces}$"),
        *(
            Rewrite(f"bound_{ord(last):x}", f"{last}{after_stem}$", changed)
            for last, changed in bound.items()
            if changed != last
        ),
    ]
    respellings = [] if mode == "light" else [*PLAINER_LETTERS.items(), *SAME_UNKNOWN]
    return steps + [
        Rewrite(f"spelling_{number}", f"(?:{old}){_NOT_DONE}", new)
        for number, (old, new) in enumerate(respellings, 1)
    ]


def in_python(steps: Iterable[Rewrite]) -> Callable[[str], str]:
    """What Lucene makes of a token by these steps."""
    compiled = [(re.compile(step.pattern).sub, step.replacement) for step in steps]

    def rewritten(token: str) -> str:
        for substitute, replacement in compiled:
            token = substitute(replacement, token)
        return token

    return rewritten


def escaped(text: str) -> str:
    """For a file of character mappings, where a joiner or a lone sign could not be seen."""
    return "".join(f"\\u{ord(character):04X}" for character in text)


def _telling_verb_endings() -> list[str]:
    """ছিলাম is one, but not ল, which ends হাসপাতাল too."""
    of_verbs: set[str] = set()
    lookalikes: Counter[str] = Counter()
    for entry in default_lexicon().entries():
        if entry.pos == "VERB":
            for _, table in entry.stems():
                of_verbs.update(endings(table) if table.variety != DERIVED else ())
        else:
            for form in (entry.lemma, entry.lemma + _usual_case(entry.lemma)):
                lookalikes.update(form[cut:] for cut in range(1, len(form)))
    nominal = tuple(suffix for suffix in suffixes() if len(suffix) > 1)
    return [
        ending
        for ending in of_verbs
        if lookalikes[ending] <= _MOST_LOOKALIKES
        and not ending.endswith(nominal)
        and not ending.startswith(_CAUSATIVE_VOWELS)
    ]


def _usual_case(lemma: str) -> str:
    return "র" if lemma[-1] in VOWEL_SIGNS else "ে"


def _fitting(pieces: Iterable[str]) -> str:
    """Any of the nominal `pieces`, after a letter that it can follow: র, but not in পাথর."""
    anywhere, guarded = [], []
    for piece in sorted(pieces):
        shapes = suffixes().get(piece)
        misfits = [last for last in _LAST_LETTERS if shapes and shape_of(f"অক{last}") not in shapes]
        if misfits:
            # Java tries a class letter by letter, so it is tried only once the piece is there.
            guarded.append(f"{piece}(?<![{''.join(misfits).replace(CONSONANTS, 'ক-হ')}]{piece})")
        else:
            anywhere.append(piece)
    return f"(?:{'|'.join([_one_of(anywhere), *guarded])})"


def _one_of(texts: Iterable[str]) -> str:
    """Texts that begin alike share a branch, so that a miss costs a few comparisons."""
    rests = defaultdict(list)
    for text in sorted(filter(None, texts)):
        rests[text[0]].append(text[1:])
    branches = (
        first + (_one_of(found) + "?" * ("" in found) if any(found) else "")
        if len(found) > 1
        else first + found[0]
        for first, found in rests.items()
    )
    return f"(?:{'|'.join(branches)})"
