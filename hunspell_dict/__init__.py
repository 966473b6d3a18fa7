"""The lexicon and grammar as a Hunspell dictionary, and its packages for editors and browsers.

Start reading at `dictionary`, which puts the two files together. `cspell` writes the same stems and
endings in that program's format. Every submodule is internal but `tokenizer`, which is for
pyenchant.
"""
