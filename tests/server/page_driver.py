"""Using the page as a writer does: by pointer, keyboard and input method."""

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

PATIENCE = 120
IS_SHOWN = "return document.querySelector(arguments[0])?.checkVisibility()"
# The editor draws only the lines in view, so its whole text is read from its state.
EDITOR = "document.querySelector('.cm-content').cmTile.root.view"


class Page:
    def __init__(self, browser):
        self.browser = browser
        self.run = browser.execute_script
        self.devtools = browser.execute_cdp_cmd

    def load(self, url):
        self.browser.get(url)
        self.until(lambda: self.texts("#count") != [""])

    def reload(self):
        self.load(self.browser.current_url)

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def click(self, selector):
        self.until(lambda: self.run(IS_SHOWN, selector))
        self.find(selector).click()

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
        return self.run(script, selector)

    def until(self, condition):
        WebDriverWait(self.browser, PATIENCE, 0.1).until(lambda _: condition())

    def shows(self, selector, text):
        self.until(lambda: text in "".join(self.texts(selector)))

    def settle(self):
        """Wait until all of the text has been checked."""
        self.until(lambda: self.texts("#review[data-status=done]"))

    @property
    def underlined(self):
        self.settle()
        return self.texts(".finding")

    def type(self, text):
        self.devtools("Input.insertText", {"text": text})

    def paste(self, text):
        self.run(
            """const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", arguments[0]);
            const editor = document.querySelector(".cm-content");
            editor.focus();
            editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));""",
            text,
        )

    def compose(self, text):
        caret = {"selectionStart": len(text), "selectionEnd": len(text)}
        self.devtools("Input.imeSetComposition", {"text": text} | caret)

    def press(self, *keys, holding=None):
        chain = ActionChains(self.browser, duration=0)
        if holding:
            chain.key_down(holding).send_keys(*keys).key_up(holding).perform()
        else:
            chain.send_keys(*keys).perform()

    def undo(self):
        self.press("z", holding=Keys.CONTROL)

    def open(self, path):
        self.find("#file").send_keys(str(path))

    def emulate(self, width=1280, height=800, *, is_phone=False, scheme="light"):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": is_phone}
        self.devtools("Emulation.setDeviceMetricsOverride", size)
        self.devtools("Emulation.setTouchEmulationEnabled", {"enabled": is_phone})
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.devtools("Emulation.setEmulatedMedia", {"features": features})

    def tap(self, selector):
        left, top, right, bottom = self.box(selector)
        point = {"x": (left + right) / 2, "y": (top + bottom) / 2}
        for kind, points in (("touchStart", [point]), ("touchEnd", [])):
            self.devtools("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    def box(self, selector):
        box = self.run("return arguments[0].getBoundingClientRect()", self.find(selector))
        return box["left"], box["top"], box["right"], box["bottom"]

    @property
    def text(self):
        return self.run(f"return {EDITOR}.state.doc.toString()")

    @property
    def focused(self):
        return self.run("return document.activeElement.textContent")
