"""What the server itself says, in each language of the rules' messages."""

from bnspell.checking import Language

_PHRASES: dict[str, dict[Language, str]] = {
    "replace": {"en": "Replace with “{}”", "bn": "“{}” লিখুন"},
    "remove": {"en": "Remove it", "bn": "মুছে দিন"},
    "personal": {"en": "Add “{}” to your words", "bn": "নিজের শব্দতালিকায় “{}” যোগ করুন"},
    "project": {"en": "Add “{}” to the project’s words", "bn": "প্রকল্পের শব্দতালিকায় “{}” যোগ করুন"},
    "ignore": {"en": "Ignore the rule {} for this session", "bn": "{} নিয়মটি আপাতত বন্ধ রাখুন"},
    "fix all": {"en": "Make all safe fixes", "bn": "সব নিরাপদ সংশোধন করুন"},
    "unreadable": {
        "en": "Not fully checked: this file {}",
        "bn": "ফাইলটি পুরো যাচাই করা যায়নি: {}",
    },
    "bad-settings": {
        "en": "Checked without some of your settings or words: {}",
        "bn": "আপনার কিছু সেটিং বা শব্দ ছাড়াই যাচাই করা হয়েছে: {}",
    },
    "excluded": {
        "en": "Not checked: the settings exclude this file",
        "bn": "যাচাই করা হয়নি: সেটিংয়ে ফাইলটি বাদ দেওয়া আছে",
    },
    "failure": {"en": "Not checked: bnspell failed with {}", "bn": "যাচাই করা যায়নি: {}"},
    "root": {"en": "root {}", "bn": "মূল {}"},
    "guess": {"en": "a guess", "bn": "অনুমান"},
}


def phrase(name: str, language: Language, detail: str = "") -> str:
    return _PHRASES[name][language].format(detail)
