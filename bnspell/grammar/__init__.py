"""The grammar of Bengali, as data. It knows word classes but no words.

Start with `cells` for the notation, then read `verbs` and `nominals`. `paradigms` is the small
engine that turns a lemma and its class into stems and tables of endings.
"""
