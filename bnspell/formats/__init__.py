"""Analyses and paradigms in the formats of other tools, and as tables for people."""
