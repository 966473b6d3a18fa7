"""Choosing one reading for each word of a sentence. The knowledge is in context_rules.txt."""
