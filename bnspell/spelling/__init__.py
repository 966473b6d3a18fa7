"""Spelling: whether a word is right, what was meant, and checking whole documents."""

MOST_SUGGESTIONS = 15
