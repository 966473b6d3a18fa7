"""The marks by which a lexicon entry says which of its class's endings it takes.

`nominals` has what each of them gives in each class.
"""

from collections.abc import Mapping

# Marks that change a declension.
SELECTING_MARKS: Mapping[str, str] = {
    # What has no plural
    "mass": "a substance or a feeling, which is not counted: জল, ঘুম",
    "abstract": "a quality or activity, which is not counted but can be pointed to: সততা, সংরক্ষণটি",
    "unique": "there is but one, or it only says when or where: বৈশাখ, ইংরেজি, আড়াল",
    "collective": "plural in itself: নেতৃবৃন্দ, শর্তাবলি",
    # What takes the rarer classifiers
    "portion": "is counted, but can also be a small amount: পথটুকু",
    "object": "a flat or handy thing, or one spoken of fondly: বইখানা, হাসিখানি",
    "long": "a long thin thing: দড়িগাছা",
    "paired": "often comes in twos: চোখদুটো",
    # What takes the rarer plurals
    "heap": "জলরাশি",
    "bunch": "কবিতাগুচ্ছ",
    "garland": "কেশদাম",
    "kind": "a race or order of beings: পক্ষীকুল, কৃষককুল",
    "addressed": "is called to as a crowd: ভাইসব, বন্ধুসকল",
    "respected": "a calling or office: শিক্ষকবৃন্দ",
    "circle": "sits as a body: বিচারকমণ্ডলী",
    "rank": "forms an estate or a retinue: শাসকবর্গ",
    # Further case forms
    "homely": "an old everyday word: কথাগুলা, লোকেদের, ছেলেটারে",
    "poetic": "takes the case endings of verse: মনেতে, নদীরে",
    "possessor": "its genitive often stands for a noun: পরেরটা, আগেরগুলোর",
    # Words that are no nouns
    "substantive": "an adjective that stands for an abstract noun: সুন্দরের, অসম্ভবকে",
    "contrastive": "an adjective or quantifier that picks things out: বড়টা, লালগুলো",
    "counting": "a quantifier that counts: কতজন",
    "personal": "stands for a person: অন্যরা, চকিতের মতো",
    "adverbial": "an adjective whose locative is an adverb: নিঃসাড়ে, সতেজে",
}

OTHER_MARKS: Mapping[str, str] = {
    "action": "a learned noun or participle of what can be done again: পুনঃতদন্ত, সদ্যপ্রকাশিত",
    "causative": "a verb that means to make someone do its base",
    "degree": "an adjective that takes তর and তম",
    "echoed": "an everyday noun that speech doubles with an echo: বইটই, চা-টা",
    "feminine": "an adjective with a learned feminine: পীড়িতা, অপরাধিনী",
    "office": "a post that has deputies: উপপরিচালক, সহসম্পাদক",
    "plain-genitive": "takes র though it ends in a consonant or diphthong, or is an adverb",
    "reflexive": "a learned noun of what one can do to oneself: আত্মনিন্দা",
}

UNCOUNTED = frozenset(("mass", "abstract", "unique", "collective"))

# By class, the marks of a word that nobody has labelled: a user's word, or a guess.
LIBERAL_MARKS: Mapping[str, tuple[str, ...]] = {
    "thing": ("homely", "object", "portion"),
    "person": ("homely", "respected"),
    "adjective": ("contrastive", "substantive"),
    "personal-adjective": ("contrastive", "respected", "substantive"),
}
