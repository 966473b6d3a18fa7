"""The words: their text sources in `data/`, the compiled form, and looking a word up.

`entry` is the format and `lexicon.Lexicon` is what the rest of the system asks. `compiler` makes
the one from the other.
"""
