"""Productive suffixes: those that make a new word of any base of the right class.

`compounds` has the whole words that are joined as freely. Every other derived word needs an entry.
"""

from typing import NamedTuple

# In code points.
SHORTEST_BASE = 2


class Formation(NamedTuple):
    """Each of `suffixes` turns a word of the classes `bases` into one of the class `makes`."""

    bases: tuple[str, ...]
    makes: str
    suffixes: str
    marks: tuple[str, ...] = ()  # of the new word
    joint: str = "any"  # see `joints`


THINGS = ("thing", "bound-stem")
PEOPLE = ("person", "elite")
NOUNS = (*THINGS, "animal", *PEOPLE)
PLACES = (*THINGS, "place")
NOUNS_AND_BODIES = (*NOUNS, "place", "organisation")
PERSONAL_NAMES = ("given-name", "surname")
ADJECTIVES = ("adjective", "personal-adjective")
_NUMERALS = ("numeral", "numeral-two", "numeral-three", "quantifier")
_MEASURES = "দিন মাস বছর ঘণ্টা মিনিট সপ্তাহ দশক বার দফা ভাগ হাত টাকা পয়সা হাজার লাখ লক্ষ কোটি"
_BEARINGS = "মনে হৃদয়ে দেহে পদে চরণে হস্তে নয়নে লোচনে বদনে গতিতে"  # শ্রান্তদেহে
_TEMPERS = "চিত্ত হৃদয় স্বভাব প্রকৃতি বুদ্ধি মূর্তি"  # কুটিলবুদ্ধি
_ABSTRACT = ("abstract",)

# The suffixes and heads that edited text spells in two ways.
TWO_SPELLINGS = (
    *(("পন্থী", "পন্থি"), ("শ্রেণী", "শ্রেণি"), ("প্রণালী", "প্রণালি"), ("পল্লী", "পল্লি")),
    *(("কাহিনী", "কাহিনি"), ("রানী", "রানি"), ("ভাণ্ডার", "ভান্ডার")),
)

FORMATIONS = (
    # "in the manner of", "as", "together with", "during", "throughout", "owing to"
    Formation(ADJECTIVES, "adverb", "ভাবে রূপে"),
    Formation(NOUNS, "adverb", "রূপে স্বরূপ স্বরূপে ভেদে সমেত সুদ্ধ প্রতি পিছু নির্বিশেষে"),
    Formation((*NOUNS_AND_BODIES, *PERSONAL_NAMES, "name", *ADJECTIVES), "adverb", "সহ"),
    Formation(THINGS, "adverb", "কালে বশত পূর্বক ক্রমে মতো মতে মাফিক মোতাবেক সহকারে কল্পে চ্ছলে"),
    Formation(PLACES, "adverb", "জুড়ে ব্যাপী"),
    # "based on", "about", "next to"
    Formation(NOUNS_AND_BODIES, "adjective", "ভিত্তিক কেন্দ্রিক বিষয়ক সংক্রান্ত নির্ভর বান্ধব"),
    Formation(NOUNS_AND_BODIES, "adjective", "সংলগ্ন চালিত শাসিত নিয়ন্ত্রিত সমর্থিত"),
    # "without", "with", "like"
    Formation(NOUNS, "adjective", "হীন বিহীন শূন্য মুক্ত যুক্ত পূর্ণ বহুল সুলভ জাতীয় ভর্তি"),
    Formation(THINGS, "adjective", "সম্পন্ন সমৃদ্ধ বিশিষ্ট সম্মত সংবলিত ময় ভরা"),
    Formation(NOUNS, "adjective", "তুল্য প্রবণ বৎ সদৃশ"),
    Formation(ADJECTIVES, "adjective", "বৎ", joint="learned"),
    # Their feminines
    Formation(NOUNS, "adjective", "হীনা ময়ী রূপিণী স্বরূপা বর্তিনী"),
    # "caused by", "fit for", "of the time of", "situated in"
    Formation(THINGS, "adjective", "মূলক জনিত সূচক যোগ্য কালীন পরবর্তী পূর্ব রোধী ওয়ারি"),
    Formation(PLACES, "adjective", "গামী মুখী স্থিত বর্তী"),
    Formation((*PLACES, "organisation"), "adjective", "স্থ"),
    # Their adverbs
    Formation(THINGS, "adverb", "হীনভাবে মূলকভাবে জনকভাবে যোগ্যভাবে পূর্ণভাবে গতভাবে সম্মতভাবে"),
    # Adjectives that also name people: "done", "having got", "against", "for"
    Formation(THINGS, "personal-adjective", "কৃত প্রাপ্ত গ্রস্ত ধারী জয়ী"),
    Formation(NOUNS_AND_BODIES, "personal-adjective", "বিরোধী পন্থী পন্থি প্রেমী ভুক্ত সংশ্লিষ্ট"),
    Formation(PERSONAL_NAMES, "personal-adjective", "বিরোধী পন্থী পন্থি প্রেমী ভক্ত"),
    # "doer", "giver", "dweller"
    Formation(THINGS, "person", "কারী কারিণী দাতা দাত্রী ওয়ালা ওয়ালি প্রার্থী কর্মী"),
    Formation(PLACES, "person", "বাসী বাসিনী"),
    # "the two", "the three", "a kind of"
    Formation(("thing", "animal"), "thing", "দ্বয় ত্রয় যুগল", ("collective",), "counted"),
    Formation(PEOPLE, "person", "দ্বয় ত্রয় যুগল", ("collective",), "counted"),
    Formation(NOUNS, "adjective", "বিশেষ", ("substantive",)),
    # Abstract nouns
    Formation(THINGS, "thing", "হীনতা যোগ্যতা প্রবণতা নির্ভরতা বিরোধিতা", _ABSTRACT),
    Formation(ADJECTIVES, "thing", "তা", _ABSTRACT, "learned"),
    Formation(ADJECTIVES, "thing", "তা ত্ব", _ABSTRACT, "quality"),
    Formation(PEOPLE, "thing", "ত্ব গিরি পনা", ("unique",)),
    # Literary Bengali joins a few postpositions to their noun: গৃহমধ্যে, বৃক্ষতলে, মৃতপ্রায়.
    Formation(THINGS, "adverb", "মধ্যে তলে প্রান্তে সম্মুখে সমক্ষে স্থলে যোগে ভরে"),
    Formation((*NOUNS, *ADJECTIVES), "adverb", "মাত্র মাত্রে প্রায়"),
    Formation(ADJECTIVES, "adverb", "স্বরে কণ্ঠে চিত্তে মুখে নেত্রে"),
    Formation(ADJECTIVES, "adverb", _BEARINGS, joint="learned"),
    Formation(ADJECTIVES, "adverb", _BEARINGS, joint="quality"),
    Formation(ADJECTIVES, "adjective", _TEMPERS, joint="learned"),
    Formation(ADJECTIVES, "adjective", _TEMPERS, joint="quality"),
    Formation(ADJECTIVES, "adjective", "সংখ্যক", joint="learned"),
    # Words of time have a genitive of their own, and an approximation: সেদিনকার, মাসখানেক.
    Formation(("thing", "adverb"), "adjective", "কার", joint="time"),
    Formation(("thing",), "adjective", "খানেক দুয়েক তিনেক চারেক দশেক", ("substantive",), "time"),
    # Honorifics
    Formation(PERSONAL_NAMES, "surname", "বাবু দা দি জি সাহেব মশাই মশায় মহাশয়"),
    Formation(("given-name",), "surname", "দেবী দাদা দিদি ভাই আপা কাকা কাকু চাচা মামা মাসি পিসি বিবি"),
    Formation(PEOPLE, "elite", "বাবু জি সাহেব মশাই মশায় মহাশয় ঠাকুর ঠাকরুন ঠাকুরানী"),
    # The second elements of names
    Formation(("given-name",), "given-name", "চন্দ্র কুমার নাথ লাল চরণ মোহন প্রসাদ কান্ত নারায়ণ"),
    Formation(("given-name",), "given-name", "কান্তি রঞ্জন শংকর শঙ্কর শেখর ভূষণ কৃষ্ণ গোপাল কিশোর"),
    Formation(("given-name",), "given-name", "প্রকাশ মাধব বিহারী সুন্দরী বালা রানি রানী কুমারী"),
    Formation(("given-name",), "place", "পুর গঞ্জ নগর"),
    # "times", "-th", "of so many kinds"
    Formation(_NUMERALS, "adverb", "বার গুণ"),
    Formation(("numeral",), "ordinal", "তম"),
    Formation(_NUMERALS, "adjective", "রকম প্রকার দফা তলা মুখী", ("substantive",)),
    Formation(_NUMERALS, "adverb", "টিমাত্র টামাত্র জনমাত্র"),
    Formation(("quantifier",), "adverb", "ভাবে"),
    # A clipped numeral is joined to its measure, often with an apostrophe: ছমাস, ন’দিনের.
    Formation(_NUMERALS, "thing", _MEASURES, ("unique",), "clipped"),
)
