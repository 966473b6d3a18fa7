"""One word of the lexicon, and its line in a source file."""

from typing import NamedTuple

from bnspell.grammar import OTHER_MARKS, SELECTING_MARKS, WORD_CLASSES, Table, stems_of

READ = "model-labelled"
ORIGINS = (READ, "induced")
# The origins of words that are in no source file.
USER = "user"
GUESSED = "guessed"
COMPOSED = "composed"  # by the compiler, from a first member or an echo

VARIANT = "variant"
DATED = "dated"
SADHU = "sadhu"
COLLOQUIAL = "colloquial"
OFFENSIVE = "offensive"
# The empty register is the standard language.
REGISTERS = ("", VARIANT, DATED, SADHU, COLLOQUIAL, OFFENSIVE)
# The compiler gives this register to a recorded misspelling of a lemma, which inflects as it does.
MISSPELT = "misspelt"

MARKS = {
    **SELECTING_MARKS,
    **OTHER_MARKS,
    "minor": "a rarer use of a spelling that has another reading",
}


class Entry(NamedTuple):
    """A lemma in one word class. The fields are the columns of the source files."""

    lemma: str
    word_class: str
    origin: str = READ
    register: str = ""
    standard: str = ""  # the standard spelling, if this is another
    marks: tuple[str, ...] = ()
    gloss: str = ""  # its UNL universal word

    @classmethod
    def parse(cls, line: str) -> "Entry":
        """Raises `ValueError` if the line has too many columns."""
        fields = line.split("\t")
        fields += [""] * (len(cls._fields) - len(fields))
        lemma, word_class, origin, register, standard, marks, gloss = fields
        return cls(lemma, word_class, origin, register, standard, tuple(marks.split()), gloss)

    def line(self) -> str:
        return "\t".join((*self[:5], " ".join(self.marks), self.gloss)).rstrip("\t")

    @property
    def pos(self) -> str:
        return WORD_CLASSES[self.word_class].pos

    @property
    def is_accepted(self) -> bool:
        """Whether the spell checker lets this spelling pass."""
        return self.register not in (DATED, MISSPELT)

    def stems(self) -> list[tuple[str, Table]]:
        return stems_of(self.lemma, self.word_class, self.marks)
