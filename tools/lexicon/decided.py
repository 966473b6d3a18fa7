"""Which forms of the frequency list have been decided: analysed, corrected, or set aside."""

from collections.abc import Iterable
from pathlib import Path

from bnspell.lexicon.lexicon import Lexicon

NOISE = Path(__file__).parent / "noise.txt"


def read_noise() -> set[str]:
    return set(NOISE.read_text("utf-8").split())


def write_noise(forms: Iterable[str]) -> None:
    NOISE.write_text("".join(f"{form}\n" for form in sorted(forms)), "utf-8", newline="\n")


def undecided(forms: Iterable[str], lexicon: Lexicon) -> list[str]:
    """A form that an entry inflects to is decided, even if that entry is dated or misspelt."""
    settled = read_noise() | lexicon.misspellings.keys() | lexicon.slips.keys()
    return [form for form in forms if form not in settled and not lexicon.readings(form)]
