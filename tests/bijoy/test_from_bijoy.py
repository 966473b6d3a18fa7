import pytest
from hypothesis import given
from hypothesis import strategies as st

from bnspell.bijoy import from_bijoy, glyphs
from bnspell.bijoy.decoding import decode
from bnspell.lexicon.loading import default_lexicon
from bnspell.text.normalization import fold, normalize
from tests.bijoy.typist import to_bijoy


def pairs(rows):
    return [tuple(pair.split("=")) for pair in rows.split()]


SIGNS = pairs("""
    †`k=দেশ we‡`k=বিদেশ †jvK=লোক †bŠKv=নৌকা ˆZwi=তৈরি A‰ea=অবৈধ Pvu`=চাঁদ †cuŠQv‡bv=পৌঁছানো
    KzKzi=কুকুর eo–qv=বড়ুয়া iƒc=রূপ f‚wg=ভূমি g~j=মূল K…lK=কৃষক e„wó=বৃষ্টি `ytL=দুঃখ
    ¸iæ=গুরু ¸i“=গুরু `ªæZ=দ্রুত kÎæ=শত্রু ïay=শুধু eû=বহু ü`q=হৃদয় wKš‘=কিন্তু e¯‘=বস্তু
""")
REPH = pairs("""
    Kg©=কর্ম Kg©x=কর্মী wbe©vPb=নির্বাচন Avw_©K=আর্থিক m‡e©v”P=সর্বোচ্চ m¤ú‡K©=সম্পর্কে
    EaŸ©=ঊর্ধ্ব ˆ`N©¨=দৈর্ঘ্য fr©mbv=ভর্ৎসনা ˆbF©Z=নৈর্ঋত AvšÍR©vwZK=আন্তর্জাতিক
""")
CONJUNCTS = pairs("""
    ¯^vaxbZv=স্বাধীনতা ¯‹zj=স্কুল ivóªcwZ=রাষ্ট্রপতি gš¿x=মন্ত্রী D¾¡j=উজ্জ্বল m~²=সূক্ষ্ম
    AvKv•ÿv=আকাঙ্ক্ষা wk¶v=শিক্ষা B‡”Q=ইচ্ছে cwiw¯’wZ=পরিস্থিতি A™¢yZ=অদ্ভুত m¤¢e=সম্ভব
    kvwšÍ=শান্তি kvwš—=শান্তি AvZ¥v=আত্মা AvÍv=আত্মা wb¤œ=নিম্ন wbæ=নিম্ন ¯œvb=স্নান øvb=স্নান
    D‡jøL=উল্লেখ D‡j\u00adL=উল্লেখ D‡j\u2212L=উল্লেখ K¬vm=ক্লাস KvÐ=কাণ্ড KvÊ=কাণ্ড
    wPý=চিহ্ন wPwnœZ=চিহ্নিত Acivnè=অপরাহ্ণ Aciv‡nœ=অপরাহ্ণে welYœ=বিষণ্ণ
    A¨vwmW=অ্যাসিড i¨ve=র\u200d্যাব D`&hvcb=উদ্\u200cযাপন evn&=বাহ্ Aciv‡n&Y=অপরাহ্ণে
""")
TYPING_ORDERS = pairs("""
    Kgx©=কর্মী wbev©Pb=নির্বাচন Avw©_K=আর্থিক ˆ`N¨©=দৈর্ঘ্য Puv`=চাঁদ Auvavi=আঁধার j‡vK=লোক
    e¨¨envi=ব্যবহার cÖÖ_g=প্রথম cÖª_g=প্রথম Kg©©=কর্ম gyyL=মুখ gyzL=মুখ ††`k=দেশ †‡`k=দেশ
    wwZwb=তিনি `yªZ=দ্রুত g„Zy¨=মৃত্যু ïªlv=শ্রুষা `vwi`¨ª=দারিদ্র্য gv¯‡Ui=মাস্টের j²¥x=লক্ষ্মী
""")


@pytest.mark.parametrize(("bijoy", "unicode"), SIGNS + REPH + CONJUNCTS + TYPING_ORDERS)
def test_words(bijoy, unicode):
    assert from_bijoy(bijoy) == unicode


@pytest.mark.parametrize(
    ("bijoy", "unicode"),
    [
        ("Avwg evsjvq Mvb MvB|", "আমি বাংলায় গান গাই।"),
        ("ÒZzwg †K?Ó Ñ ÔAvwgÕ", "“তুমি কে?” — ‘আমি’"),
        ("`vg $1,250.50 (5%)\\", "দাম ৳১,২৫০.৫০ (৫%)॥"),
        ("“Avwg” – ‘Zzwg’ … • †m", "“আমি” – ‘তুমি’ … • সে"),
        ("bvg t _____ (c~Y©)t 9t30", "নাম : _____ (পূর্ণ): ৯:৩০"),
        ("XvKv Ð Lyjbv\r\n\t1Ð5", "ঢাকা – খুলনা\r\n\t১–৫"),
        ("আমি evsjvq গান MvB|", "আমি বাংলায় গান গাই।"),
        ("", ""),
    ],
)
def test_marks_digits_and_unicode(bijoy, unicode):
    assert from_bijoy(bijoy) == unicode


def test_windows_1252_read_as_latin_1():
    text = "†`‡ki K…lK ˆZwi wKš‘ †bŠKv".encode("cp1252").decode("latin-1")
    assert from_bijoy(text) == "দেশের কৃষক তৈরি কিন্তু নৌকা"


@pytest.mark.parametrize(
    "english",
    ["Gender", "UNESCO", "Human Rights Watch", "COVID-19", "https://example.org/a?b=1", "a@b.org"],
)
def test_english_in_a_bijoy_text_stays(english):
    assert from_bijoy(f"Avgiv {english} wb‡q 2wU K_v ewj|") == f"আমরা {english} নিয়ে ২টি কথা বলি।"


def test_a_word_that_is_english_too_goes_with_its_neighbours():
    assert from_bijoy("Avwg I Zzwg me Rvwb") == "আমি ও তুমি সব জানি"
    assert from_bijoy("me") == "সব"


def test_no_lone_letter_or_conjunct_is_taken_for_english():
    letters = [*glyphs.LETTERS, *glyphs.LIGATURES, *glyphs.HALF_LETTERS]
    for pair in (first + second for first in letters for second in ["", *glyphs.IN_WORDS]):
        assert from_bijoy(pair) == decode(pair)


def test_common_words_come_back_from_a_typist():
    words = [form for form, frequency in default_lexicon().listed_forms() if frequency > -480]
    wrong = [word for word in words if fold(decode(to_bijoy(word))) != word]
    assert len(words) > 3000
    assert len(wrong) < len(words) / 500, wrong


@given(st.text([*glyphs.IN_WORDS, *glyphs.MARKS, *"©& \n\x85\x86কি্\ud800"], max_size=30))
def test_any_glyphs_give_normalised_text(text):
    converted = from_bijoy(text)
    assert normalize(converted) == converted


@pytest.mark.parametrize("unit", ["w†", "K¨ª", "¯", "K&", "©", "_", "1 ", "a.", "Kv "])
def test_long_runs_end(unit):
    assert from_bijoy(unit * 10_000 + " Avwg evsjvq").endswith("আমি বাংলায়")
