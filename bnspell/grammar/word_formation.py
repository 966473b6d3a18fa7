"""Productive suffixes: those that make a new word of any base of the right class.

Every other derived word and solid compound needs an entry. Joining any two words would hide
typing errors.
"""

from typing import NamedTuple

# In code points. A single letter would turn slips into words.
SHORTEST_BASE = 2


class Formation(NamedTuple):
    bases: tuple[str, ...]
    makes: str
    suffixes: str


_THINGS = ("thing",)
_NOUNS = ("thing", "animal", "person", "elite")
_PLACES = ("thing", "place")
_NOUNS_AND_BODIES = (*_NOUNS, "place", "organisation")
_PEOPLE = ("given-name", "surname")
_ADJECTIVES = ("adjective", "personal-adjective")
_NUMERALS = ("numeral", "numeral-two", "numeral-three", "quantifier")

FORMATIONS = (
    # "in the manner of", "as", "together with", "during", "throughout", "owing to"
    Formation(_ADJECTIVES, "adverb", "ভাবে রূপে"),
    Formation(_NOUNS, "adverb", "রূপে স্বরূপ ভেদে সমেত প্রতি পিছু"),
    Formation((*_NOUNS_AND_BODIES, *_PEOPLE, "name", *_ADJECTIVES), "adverb", "সহ"),
    Formation(_THINGS, "adverb", "কালে বশত পূর্বক ক্রমে মতো সহকারে"),
    Formation(_PLACES, "adverb", "জুড়ে ব্যাপী"),
    # "based on", "about", "next to"
    Formation(_NOUNS_AND_BODIES, "adjective", "ভিত্তিক কেন্দ্রিক বিষয়ক সংক্রান্ত নির্ভর বান্ধব"),
    Formation(_NOUNS_AND_BODIES, "adjective", "সংলগ্ন চালিত শাসিত নিয়ন্ত্রিত সমর্থিত"),
    # "without", "with"
    Formation(_NOUNS, "adjective", "হীন বিহীন শূন্য মুক্ত যুক্ত পূর্ণ বহুল সুলভ জাতীয় ভর্তি"),
    Formation(_THINGS, "adjective", "সম্পন্ন সমৃদ্ধ বিশিষ্ট সম্মত সংবলিত ময় ভরা"),
    # "caused by", "fit for", "of the time of"
    Formation(_THINGS, "adjective", "মূলক জনিত সূচক যোগ্য কালীন পরবর্তী রোধী"),
    Formation(_PLACES, "adjective", "গামী মুখী স্থিত"),
    # Adjectives that also name people: "done", "having got", "against", "for"
    Formation(_THINGS, "personal-adjective", "কৃত প্রাপ্ত গ্রস্ত ধারী জয়ী"),
    Formation(_NOUNS_AND_BODIES, "personal-adjective", "বিরোধী পন্থী পন্থি প্রেমী ভুক্ত সংশ্লিষ্ট"),
    # "doer", "giver", "dweller", "Mr"
    Formation(_THINGS, "person", "কারী দাতা ওয়ালা প্রার্থী কর্মী"),
    Formation(_PLACES, "person", "বাসী"),
    Formation(_PEOPLE, "person", "বাবু"),
    # The abstract nouns of the above; "a kind of"
    Formation(_THINGS, "thing", "হীনতা"),
    Formation(_NOUNS, "adjective", "বিশেষ তুল্য প্রবণ"),
    # Literary Bengali joins a few postpositions to their noun: গৃহমধ্যে, বৃক্ষতলে, মৃতপ্রায়.
    Formation(_THINGS, "adverb", "মধ্যে তলে প্রান্তে সম্মুখে স্থলে যোগে ভরে"),
    Formation((*_NOUNS, *_ADJECTIVES), "adverb", "মাত্র প্রায়"),
    Formation(_ADJECTIVES, "adverb", "স্বরে কণ্ঠে চিত্তে মুখে নেত্রে"),
    # The second elements of men's names and of place names
    Formation(("given-name",), "given-name", "চন্দ্র কুমার নাথ লাল চরণ মোহন প্রসাদ কান্ত নারায়ণ"),
    Formation(("given-name",), "place", "পুর গঞ্জ নগর"),
    # "times", "-th"
    Formation(_NUMERALS, "adverb", "বার গুণ"),
    Formation(("numeral",), "ordinal", "তম"),
)
