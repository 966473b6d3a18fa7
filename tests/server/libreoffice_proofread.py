"""Prints what LibreOffice's grammar checking finds in a text: `PIPE TEXT [COUNTRY...]`.

The text is put in a Writer document and marked as Bengali, and LibreOffice picks the checker for
it, as it does for a writer. There is a line of JSON for each country. Needs `uno`.
"""

import json
import os
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale
from com.sun.star.text.TextMarkupType import PROOFREADING


def create(context, service):
    return context.ServiceManager.createInstanceWithContext(service, context)


def connect(pipe):
    resolver = create(uno.getComponentContext(), "com.sun.star.bridge.UnoUrlResolver")
    for _ in range(900):
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.2)
    sys.exit("LibreOffice did not start")


def findings(office, desktop, text, locale):
    hidden = PropertyValue(Name="Hidden", Value=True)
    document = desktop.loadComponentFromURL("private:factory/swriter", "_blank", 0, (hidden,))
    try:
        document.Text.String = text
        document.Text.createEnumeration().nextElement().CharLocaleComplex = locale
        paragraph = document.getFlatParagraphIterator(PROOFREADING, False).getFirstPara()
        dispatch = create(office, "com.sun.star.linguistic2.ProofreadingIterator")
        result = dispatch.checkSentenceAtPosition(
            document, paragraph, text, locale, 0, len(text), 0
        )
        return [(e.nErrorStart, e.nErrorLength, e.aSuggestions[0]) for e in result.aErrors]
    finally:
        document.close(True)


pipe, text, *countries = sys.argv[1:]
office = connect(pipe)
desktop = create(office, "com.sun.star.frame.Desktop")
try:
    # Making this service is what has LibreOffice list its checkers by language.
    create(office, "com.sun.star.linguistic2.LinguServiceManager")
    for country in countries or ["BD"]:
        print(json.dumps(findings(office, desktop, text, Locale("bn", country, ""))))
finally:
    desktop.terminate()
# The bridge's threads outlive LibreOffice, and can crash an interpreter that shuts down in order.
sys.stdout.flush()
os._exit(0)
