"""Run by the system's Python, which has `uno`: asks LibreOffice about words."""

import json
import sys
import time

import uno
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    while True:
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.2)


def main(pipe, *words):
    services = connect(pipe).ServiceManager
    checker = services.createInstance("com.sun.star.linguistic2.SpellChecker")
    answers = {}
    for country in ("BD", "IN"):
        verdicts = {word: checker.spell(word, Locale("bn", country, ""), ()) for word in words}
        answers[country] = {
            word: list(wrong.getAlternatives()[:1]) for word, wrong in verdicts.items() if wrong
        }
    print(json.dumps(answers))


if __name__ == "__main__":
    main(*sys.argv[1:])
