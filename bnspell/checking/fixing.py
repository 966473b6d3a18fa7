"""Making the safe fixes, until none is left to make."""

from collections.abc import Sequence
from dataclasses import replace

from bnspell.checking.fixes import Fix, applied, combined
from bnspell.checking.options import Options
from bnspell.checking.prose import Document, Tools
from bnspell.checking.running import check_block

# One fix can make its neighbour's certain. Real text needs a second round at most.
_MOST_ROUNDS = 8


def safe_fixes(blocks: Sequence[str], tools: Tools, options: Options) -> list[list[Fix]]:
    """For each of a document's blocks, the fixes after which no safe one is left, in order."""
    options = replace(options, limit=1)
    fixes: list[list[Fix]] = [[] for _ in blocks]
    texts = list(blocks)
    for _ in range(_MOST_ROUNDS):
        document, is_changed = Document(tuple(texts), tools), False
        for place, text in enumerate(document.texts):
            findings = check_block(text, document, options)
            if new := [Fix(f.start, f.end, f.suggestions[0]) for f in findings if f.safe]:
                fixes[place] = combined(fixes[place], new, text)
                texts[place], is_changed = applied(text, new), True
        if not is_changed:
            break
    return fixes
