"""Keys that spellings of one sound share. They take folded words."""

import re

from bnspell.text.script import CONSONANTS, HASANTA, NUKTA

# Conjuncts and letters that are not spoken as written.
_AS_SPOKEN = (
    ("ড" + NUKTA, "র"),
    ("ঢ" + NUKTA, "র"),
    ("য" + NUKTA, "y"),
    ("ক্ষ্ম", "খ"),
    ("ক্ষ", "খ"),
    ("জ্ঞ", "গ"),
    ("ঙ্গ", "ঙ"),
    ("ংগ", "ঙ"),
    ("হ্য", "ঝ"),
    ("ওা", "ওyা"),
)
_SILENT_PHALA = re.compile(f"(?<!র){HASANTA}য|(?<![রমব]){HASANTA}ব|(?<=[তদশষস]){HASANTA}[মহ]")
_SAME_SOUND = str.maketrans(
    {
        **dict(zip("ণঞশষযৎংৰৱ", "ননসসজতঙরর", strict=True)),
        **dict(zip("ািীঈুূঊেো", "আইইইউউউএও", strict=True)),
        **dict.fromkeys("ঋৃ", "রই"),
        **dict.fromkeys("ঐৈ", "ওই"),
        **dict.fromkeys("ঔৌ", "ওউ"),
        **dict.fromkeys(f"{HASANTA}{NUKTA}ঁঃ"),
        "অ": "ও",
    }
)
# ও after a consonant sounds like the inherent vowel.
_INHERENT = re.compile(f"(?<=[{CONSONANTS}y])ও")
_REPEAT = re.compile(r"(.)(?=\1)")
# Aspiration and retroflexion are the first things that a phonetic keyboard loses.
_PLAIN = str.maketrans("খঘছঝটঠথডঢধফভঙ", "কগচজতততদদদপবন")
_VOWELS = str.maketrans(dict.fromkeys("আইউএওy"))


def sound_key(word: str) -> str:
    """The same for spellings that are read alike: শারীরিক and সারিরীক, জ্ঞান and গ্যান."""
    for written, spoken in _AS_SPOKEN:
        word = word.replace(written, spoken)
    word = _SILENT_PHALA.sub("", word).translate(_SAME_SOUND)
    return _REPEAT.sub("", _INHERENT.sub("", word))


def loose_key(sound: str) -> str:
    """A `sound_key` without aspiration and retroflexion: বৃষ্টি and ব্রিস্তি share it."""
    return _REPEAT.sub("", sound.translate(_PLAIN))


def skeleton(loose: str) -> str:
    """The consonants of a `loose_key`."""
    return _REPEAT.sub("", loose.translate(_VOWELS))
