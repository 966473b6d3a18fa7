"""Prints what LibreOffice's LanguageTool client finds in a text: `PIPE TEXT`. Needs `uno`."""

import json
import os
import sys
import time

import uno
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale


def create(context, service):
    return context.ServiceManager.createInstanceWithContext(service, context)


def connect(pipe):
    resolver = create(uno.getComponentContext(), "com.sun.star.bridge.UnoUrlResolver")
    for _ in range(300):
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.2)
    sys.exit("LibreOffice did not start")


pipe, text = sys.argv[1:]
office = connect(pipe)
try:
    client = create(office, "org.openoffice.lingu.LanguageToolGrammarChecker")
    result = client.doProofreading("1", text, Locale("bn", "BD", ""), 0, len(text), ())
    print(json.dumps([(e.nErrorStart, e.nErrorLength, e.aSuggestions[0]) for e in result.aErrors]))
finally:
    create(office, "com.sun.star.frame.Desktop").terminate()
# The bridge's threads outlive LibreOffice, and can crash an interpreter that shuts down in order.
sys.stdout.flush()
os._exit(0)
