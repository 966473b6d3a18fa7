"""Reading and writing the lexicon's text sources: sorted TSV files with a header line."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from bnspell.errors import LexiconError
from bnspell.grammar import WORD_CLASSES
from bnspell.lexicon.entry import Entry

DATA = Path(__file__).parent / "data"

FILE_OF_POS = {
    "NOUN": "nouns.tsv",
    "PROPN": "names.tsv",
    "ADJ": "adjectives.tsv",
    "ADV": "adverbs.tsv",
    "VERB": "verbs.tsv",
    "NUM": "numerals.tsv",
    "PRON": "pronouns.tsv",
    "DET": "determiners.tsv",
    "ADP": "postpositions.tsv",
    "CCONJ": "conjunctions.tsv",
    "SCONJ": "conjunctions.tsv",
    "PART": "particles.tsv",
    "INTJ": "interjections.tsv",
}
ENTRY_FILES = sorted(set(FILE_OF_POS.values()))
_ENTRY_HEADER = "lemma\tclass\torigin\tregister\tstandard\tmarks\tgloss"
# The two-column files, by their field in `Sources`.
_PAIR_HEADERS = {
    "misspellings": "misspelling\tcorrection",
    "slips": "rare form\tthe word that is usually meant",
    "derivations": "word\tits parts",
    "usual_readings": "ambiguous form\tlemma and part of speech",
}


@dataclass
class Sources:
    """Everything in the data folder."""

    entries: list[Entry] = field(default_factory=list)
    misspellings: dict[str, str] = field(default_factory=dict)
    # Forms that the grammar makes, but that are far more often a slip for another word.
    slips: dict[str, str] = field(default_factory=dict)
    derivations: dict[str, str] = field(default_factory=dict)
    # The commonest reading of a form, where frequencies alone would pick another.
    usual_readings: dict[str, str] = field(default_factory=dict)

    @classmethod
    def read(cls, folder: Path = DATA) -> "Sources":
        entries = [entry for name in ENTRY_FILES for entry in _read_entries(folder / name)]
        pairs = {name: dict(_read_pairs(folder / f"{name}.tsv")) for name in _PAIR_HEADERS}
        return cls(entries, **pairs)

    def files(self) -> dict[str, str]:
        """The text of each source file in its one right form."""
        lines: dict[str, list[str]] = {name: [] for name in ENTRY_FILES}
        for entry in self.entries:
            lines[FILE_OF_POS[entry.pos]].append(entry.line())
        files = {name: _text(_ENTRY_HEADER, rows) for name, rows in lines.items()}
        for name, header in _PAIR_HEADERS.items():
            files[f"{name}.tsv"] = _text(header, map("\t".join, getattr(self, name).items()))
        return files

    def write(self, folder: Path = DATA) -> None:
        for name, text in self.files().items():
            (folder / name).write_text(text, "utf-8", newline="\n")


def _text(header: str, rows: Iterable[str]) -> str:
    return "".join(f"{line}\n" for line in (f"# {header}", *sorted(set(rows))))


def _rows(path: Path) -> Iterator[tuple[str, str]]:
    """Each line that holds data, after the place that an error in it should name."""
    try:
        text = path.read_text("utf-8-sig")
    except (OSError, UnicodeDecodeError) as error:
        raise LexiconError(f"{path}: cannot be read as UTF-8 text: {error}") from error
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() and not line.startswith("#"):
            yield f"{path}:{number}", line


def _read_entries(path: Path) -> Iterator[Entry]:
    for place, line in _rows(path):
        try:
            entry = Entry.parse(line)
        except ValueError:
            raise LexiconError(f"{place}: more than {len(Entry._fields)} columns") from None
        if not entry.lemma:
            raise LexiconError(f"{place}: the lemma is empty")
        if entry.word_class not in WORD_CLASSES or entry.pos not in FILE_OF_POS:
            raise LexiconError(f"{place}: unknown word class {entry.word_class!r}")
        yield entry


def _read_pairs(path: Path) -> Iterator[tuple[str, str]]:
    for place, line in _rows(path):
        key, _, value = line.partition("\t")
        if not key or not value or "\t" in value:
            raise LexiconError(f"{place}: expected two columns")
        yield key, value
