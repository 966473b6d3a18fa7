"""Upkeep of the lexicon: `python -m tools.lexicon --help`."""
