"""The lexicon as Hunspell dictionaries, and their packages for each host."""
