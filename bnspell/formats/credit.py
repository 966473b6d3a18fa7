"""The licence line of an exported lexicon, for the formats that have comments."""

CREDIT = (
    "Made by bnspell, drawing on wordfreq by Robyn Speer. "
    "Licence: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/"
)
