"""What every engine is asked, whichever export it runs on."""

import random

from bnspell.lexicon.loading import default_lexicon
from bnspell.morphology.generator import forms_of_entry
from stemmer import STOP_WORDS

WORDS = {"ঝ্লুম্পানো": "করানো"}
PROTECTED = ["করেছি"]

DOCUMENTS = {
    "old": "পুরোনো বইগুলোর দাম বেড়েছে",
    "new": "বাংলাদেশের নতুন বই।",
    "home": "আমরা বা\u09dcিতে গি\u09dfেছিলাম গতকাল",
    "soil": "মাটির বাড়ির ছবি",
    "mother": "মায়ের হাতের রান্না",
    "football": "ফিফা-র সভাপতি ১৯৭১-এর কথা বললেন",
    "women": "নারীদের অধিকার",
    "feminism": "নারীবাদের ইতিহাস",
    "mail": "সে ই-মেইলে লিখেছিল",
    "own": "ওরা ঝ্লুম্পাচ্ছিল",
}
FOUND = {
    "বই": {"old", "new"},
    "বইয়ের": {"old", "new"},
    "বাড়ি": {"home", "soil"},
    "বাড়ীতে": {"home", "soil"},
    "যাব": {"home"},
    "লেখা": {"mail"},
    "মা": {"mother"},
    "মাটি": {"soil"},
    "নারী": {"women"},
    "ফিফার": {"football"},
    "ফিফা-কে": {"football"},
    "রওয়া": set(),
    "1971": {"football"},
    "ই-মেইল": {"mail"},
    "ঝ্লুম্পাবে": {"own"},
    '"পুরোনো বই"': {"old"},
    '"বই পুরোনো"': set(),
    '"পুরোনো দাম"': set(),
    '"বাড়ি যাওয়া"': {"home"},
    '"ফিফা-র সভাপতিকে"': {"football"},
}


def running_words():
    """Known words, each as often as a text has it."""
    forms, centibels = zip(*sorted(default_lexicon().listed_forms()), strict=True)
    return random.Random(1).choices(forms, [10 ** (each / 100) for each in centibels], k=5000)


def generated_forms():
    chance = random.Random(1)
    entries = chance.sample(
        [each for each in default_lexicon().entries() if each.is_accepted], 2000
    )
    return [chance.choice(list(forms_of_entry(entry))).form for entry in entries]


def agreement(words, terms, stemmer):
    """The share of `words` for which `terms` has what the stemmer gives."""
    agreeing = sum(
        terms[word].split() == stemmer.stem_text(word, stop_words=STOP_WORDS) for word in words
    )
    return agreeing / len(words)
