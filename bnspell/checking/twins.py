"""For a word of a confusion set, the forms of the other members that it may have been put for."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from rapidfuzz.distance import OSA, Levenshtein

from bnspell.checking.confusion_sets import EXACT, ConfusionSet, Member, sets_by_member
from bnspell.checking.words import Word
from bnspell.grammar import DERIVED
from bnspell.lexicon import Lexicon
from bnspell.text import CHANDRABINDU, HASANTA, NUKTA, fold, loose_key, sound_key

_CACHED_MEMBERS = 4000
# Spellings that are read alike become one. Unlike a sound key, this keeps every syllable.
_ALIKE = (
    *((f"{letter}{NUKTA}", "র") for letter in "ডঢ"),
    (f"য{NUKTA}", "y"),
    *((HASANTA + phala, "") for phala in "যব"),
    ("ত্ত", "ত"),
    ("ন্ন", "ন"),
    ("স্ত", "সত"),
)
_O = "ো"
_ALIKE_LETTERS = str.maketrans("শষণযীূঈঊৎ", "সসনজিুইউত", f"{CHANDRABINDU}{_O}")


class Twin(NamedTuple):
    word: Word
    member: Member
    # The members that the written word is itself a form of.
    own: tuple[Member, ...]
    confusion_set: ConfusionSet
    sounds_alike: bool
    has_several_changes: bool


def twins_of(word: Word) -> list[Twin]:
    found: dict[tuple[str, str], Twin] = {}
    memberships = memberships_of(word)
    own = tuple(member for member, _ in memberships)
    for member, confusion_set in memberships:
        is_loose = "loose" in confusion_set.marks
        for other in (each for each in confusion_set.members if each not in own):
            for form in _counterparts(word, member, other, is_loose=is_loose):
                twin = Word(form, word.lexicon)
                if is_form_of(twin, other) and not _is_same_word(word, twin):
                    changes = sum(op.tag != "equal" for op in Levenshtein.opcodes(word.form, form))
                    new = Twin(
                        twin, other, own, confusion_set, _sound_alike(word.form, form), changes > 1
                    )
                    found.setdefault((form, other.name), new)
    return list(found.values())


def _is_same_word(word: Word, twin: Word) -> bool:
    """বস is a word of its own, but beside বসো it is only another spelling of that verb."""
    is_same_form = twin.form.rstrip(_O) == word.form.rstrip(_O)
    return is_same_form and not twin.lemmas.isdisjoint(word.lemmas)


def _sound_alike(form: str, other: str) -> bool:
    return _sound(form) == _sound(other) and form.count(_O) == other.count(_O)


def memberships_of(word: Word) -> list[tuple[Member, ConfusionSet]]:
    """The members that `word` is a form of, each with its set."""
    by_name = sets_by_member()
    names = (EXACT + word.form, *sorted(word.lemmas))
    return [pair for name in names for pair in by_name.get(name, ())]


def is_form_of(word: Word, member: Member) -> bool:
    return member.name in word.lemmas or (member.name == EXACT + word.form and word.is_right)


def _counterparts(word: Word, member: Member, other: Member, *, is_loose: bool) -> Iterator[str]:
    """Spellings that may be `other` in the place of `word`. Not all of them are words."""
    form, lexicon = word.form, word.lexicon
    if member.name.startswith(EXACT) and other.name.startswith(EXACT):
        yield other.name.removeprefix(EXACT)
        return
    # The same ending on the stem of the other member that is most like this one's.
    pairs = list(product(_stems(member.name, lexicon), _stems(other.name, lexicon)))
    distances = [OSA.distance(sound_key(own), sound_key(new)) for own, new in pairs]
    allowed = min(distances) if is_loose else 0
    for (own, new), distance in zip(pairs, distances, strict=True):
        if distance <= allowed and form.startswith(own):
            yield new + form.removeprefix(own)
    # The stems need not end at the same letter (নি-ল, নীল), and the endings may differ (কর-ুন, করুণ).
    matches = lexicon.forms_by_sound.same_consonants(loose_key(sound_key(form)), 0)
    yield from (match.word for match in matches if _sound(match.word) == _sound(form))


@lru_cache(_CACHED_MEMBERS)
def _stems(name: str, lexicon: Lexicon) -> tuple[str, ...]:
    if name.startswith(EXACT):
        return (name.removeprefix(EXACT),)
    entries = {reading.entry for reading in lexicon.readings(name) if reading.lemma == name}
    stems = (stem for e in entries for stem, table in e.stems() if table.variety != DERIVED)
    return tuple(sorted({name, *map(fold, stems)}))


def _sound(text: str) -> str:
    for written, spoken in _ALIKE:
        text = text.replace(written, spoken)
    return text.translate(_ALIKE_LETTERS)
