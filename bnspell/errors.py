"""The exceptions that bnspell raises on purpose. Each message is one line that names the cause."""


class BnspellError(Exception):
    """Base of every error that a user can act on."""


class LexiconError(BnspellError):
    """A lexicon source, a user's word or the compiled lexicon cannot be used."""
