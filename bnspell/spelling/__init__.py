"""Spelling: whether a word is right, what was meant, and checking whole documents."""
