"""Analysis and generation: the grammar and the lexicon, run in both directions.

Start with `analyzer.Analyzer`.
"""
