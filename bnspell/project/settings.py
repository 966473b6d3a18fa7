"""What a project has chosen."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from bnspell.checking import Language, Options
from bnspell.documents import PROJECT_WORDS
from bnspell.lexicon.word_lists import Warn, WordList, load_words
from bnspell.spelling import Finding

_DATED_RULE = "dated-spelling"


@dataclass(frozen=True)
class Settings:
    # The file that they were read from, if any.
    source: Path | None = None
    # The folder that `exclude` counts from. For the user's own settings, the working folder.
    root: Path | None = None
    select: tuple[str, ...] | None = None
    ignore: tuple[str, ...] = ()
    allow_dated_spellings: bool = False
    language: Language = "en"
    strict: bool = False
    # Each word with its model, if it has one.
    words: tuple[tuple[str, str | None], ...] = ()
    word_lists: tuple[Path, ...] = ()
    exclude: tuple[str, ...] = ()
    respect_gitignore: bool = True

    def options(
        self,
        select: Sequence[str] | None = None,
        ignore: Sequence[str] = (),
        language: Language | None = None,
        limit: int = 5,
    ) -> Options:
        """As in ruff, a caller's `select` starts afresh, and its `ignore` adds to the file's."""
        if select is None:
            select, ignore = self.select, (*self.ignore, *ignore)
        if self.allow_dated_spellings and _DATED_RULE not in (select or ()):
            ignore = (*ignore, _DATED_RULE)
        return Options.of(select, ignore, language or self.language, limit)

    def load_words(self, extra_lists: Iterable[Path], warn: Warn) -> WordList:
        """The words of the personal and project lists, of these settings and of `extra_lists`."""
        beside = [self.source.with_name(PROJECT_WORDS)] if self.source else []
        lists = (*filter(Path.is_file, beside), *self.word_lists, *extra_lists)
        words = dict(self.words)
        for word, like in load_words(lists, warn).items():
            words[word] = like or words.get(word)
        return words

    def is_failure(self, finding: Finding) -> bool:
        """A hint is none, unless the settings are strict."""
        return self.strict or finding.category != "unknown"
