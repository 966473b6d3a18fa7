"""The accuracy figures of proofreading, correcting and converting. `accuracy` prints them."""

from collections import Counter
from pathlib import Path

from rapidfuzz.distance import Levenshtein

import bnspell
from tools.measure.data import WORD, Figures, percent, plain, read_rows


def mending(path: Path) -> Figures:
    """One error in each sentence: is it found, and does the first suggestion mend it?"""
    found, mended = [], []
    for before, wrong, after, right in read_rows(path):
        text = before + wrong + after
        touching = [
            each
            for each in bnspell.proofread(text, limit=1)
            if each.category != "unknown"
            and each.start < len(before + wrong)
            and each.end > len(before)
        ]
        results = (text[: f.start] + new + text[f.end :] for f in touching for new in f.suggestions)
        found.append(bool(touching))
        mended.append(plain(before + right + after) in map(plain, results))
    yield f"found.{path.stem}", percent(found)
    yield f"mended.{path.stem}", percent(mended)


def alarms(path: Path) -> Figures:
    """Findings in 1,000 words, each line being a document of its own."""
    lines = path.read_text("utf-8").splitlines()
    counts = Counter(each.category for line in lines for each in bnspell.proofread(line, limit=0))
    words = sum(len(WORD.findall(line)) for line in lines)
    for category in ("spelling", "unknown", "grammar"):
        yield f"{category}_per_1000.{path.stem}", 1000 * counts[category] / words


def fixing(path: Path) -> Figures:
    fixed, of_changed = [], []
    for before, wrong, after, right in read_rows(path):
        gained = _words(bnspell.correct(before + wrong + after))
        gained.subtract(_words(f"{before} {after}"))
        fixed.append(gained[plain(right)] > 0)
        if gained[plain(wrong)] <= 0:
            of_changed.append(fixed[-1])
    yield "fixed", percent(fixed)
    yield "fixed_rightly", percent(of_changed)


def bijoy(folder: Path) -> Figures:
    pairs = read_rows(folder / "pairs.tsv")
    yield "bijoy.exact", percent(plain(bnspell.from_bijoy(old)) == plain(new) for old, new in pairs)
    converted = bnspell.from_bijoy((folder / "document.txt").read_text("utf-8"))
    yield "bijoy.accepted", percent(map(bnspell.check, WORD.findall(converted)))


def romanised(folder: Path) -> Figures:
    words = read_rows(folder / "words.tsv")
    yield "romanised.words", percent(plain(bnspell.from_roman(a)) == plain(b) for a, b in words)
    comments = [
        (WORD.findall(plain(bnspell.from_roman(roman))), WORD.findall(plain(right)))
        for roman, right in read_rows(folder / "comments.tsv")
    ]
    errors = sum(Levenshtein.distance(*pair) for pair in comments)
    yield "romanised.comments", 100 * (1 - errors / sum(len(right) for _, right in comments))


def _words(text: str) -> Counter[str]:
    return Counter(WORD.findall(plain(text)))
