"""Words that tell no document from another. They are matched as written, not by their terms.

Left out on purpose: personal pronouns and negatives, which titles and quotations turn on, and
forms such as নিয়ে and করে, which are as often verbs.
"""

_BY_KIND = {
    "conjunctions": """
        অতএব অথচ অথবা অর্থাৎ আর এবং ও কিংবা কিন্তু কেননা তথা তবু তবুও তবে তাই তাহলে নতুবা বরং বা
        যদি যদিও যে যেন যেহেতু সুতরাং
    """,
    "postpositions": """
        অনুযায়ী অনুসারে অবধি কর্তৃক জন্য জন্যে থেকে থেকেই থেকেও দ্বারা পর্যন্ত মতো মধ্যে মাধ্যমে
        সঙ্গে সহ সহিত সাথে হিসাবে হিসেবে
    """,
    "demonstratives": "এ এই এটা এটি এর এসব এমন ঐ ওই ওটা সেই সেটা সেটি সেসব তা ইহা উহা তাহা",
    "relatives": "যখন তখন যেমন তেমন যত তত যেসব যেটা যেটি যাহা",
    "question words": """
        কত কতজন কতটি কতটা কতটুকু কবে কখন কারা কাকে কি কিভাবে কী কীভাবে কে কেন কেমন কোথা কোথায়
        কোন কোনো কোনও কোনটি কোনটা
    """,
    "particles": "ই তো নাকি কিনা বটে",
}

STOP_WORDS = frozenset(word for words in _BY_KIND.values() for word in words.split())
