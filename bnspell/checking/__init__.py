"""Proofreading: the one pipeline behind the library, the commands, the server and the editors.

Start with `pipeline`. `catalogue` reads data/rules.toml, which names every rule and holds its
messages and examples. The rules are in `rules/`, and see a text through `prose`.
"""
