"""Spelling: whether a word is right, what was meant, and checking whole documents."""

from bnspell.spelling.checker import SpellChecker
from bnspell.spelling.finding import MOST_SUGGESTIONS, Category, Finding
from bnspell.spelling.scanner import Fault, Scanner

__all__ = ["MOST_SUGGESTIONS", "Category", "Fault", "Finding", "Scanner", "SpellChecker"]
