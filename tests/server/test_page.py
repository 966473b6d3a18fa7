"""The page in real Chromium."""

import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait


class Page:
    def __init__(self, browser):
        self.browser = browser
        self.run = browser.execute_script
        self.devtools = browser.execute_cdp_cmd

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
        return self.run(script, selector)

    def until(self, condition):
        WebDriverWait(self.browser, 30, 0.05).until(lambda _: condition())

    def shows(self, selector, text):
        self.until(lambda: text in "".join(self.texts(selector)))

    def underlines(self, *words):
        self.until(lambda: self.texts(".misspelled") == list(words))

    def paste(self, text):
        self.find("#text").click()
        self.devtools("Input.insertText", {"text": text})

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def point_at(self, selector):
        """Click where an element of the mirror is drawn, which hits the textarea above it."""
        ActionChains(self.browser).move_to_element(self.find(selector)).click().perform()

    def resize(self, width):
        size = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False}
        self.devtools("Emulation.setDeviceMetricsOverride", size)

    @property
    def text(self):
        return self.find("#text").get_property("value")

    @property
    def focused(self):
        return self.run("return document.activeElement.textContent")


@pytest.fixture
def page(chromium, server):
    page = Page(chromium)
    page.resize(1200)
    chromium.get(server.url)
    page.shows("#tables", "করেছিলাম")
    yield page
    page.run("localStorage.clear()")
    # A script's error, a failed request and anything that the security policy blocks are logged.
    assert chromium.get_log("browser") == []


def test_click_to_correct_and_undo(page):
    page.paste("😀 আমি বাড়ী যাব")
    page.underlines("বাড়ী")
    page.point_at(".misspelled")
    page.shows("#suggestions", "বাড়ি")
    page.find("#suggestions button").click()
    assert page.text == "😀 আমি বাড়ি যাব"
    page.shows("#status", "কোনো ভুল")
    page.find("#text").send_keys(Keys.CONTROL, "z")
    page.underlines("বাড়ী")


def test_keyboard_corrects_and_keeps(page):
    page.paste("কিন্তূ ঝঞখঘ বাড়ী ঝঞখঘ এল")
    page.underlines("কিন্তূ", "ঝঞখঘ", "বাড়ী", "ঝঞখঘ")
    page.press(Keys.F8)
    page.until(lambda: page.focused == "কিন্তু")
    page.press(Keys.ENTER)
    page.underlines("ঝঞখঘ", "বাড়ী", "ঝঞখঘ")
    page.press(Keys.F8)
    page.shows("#word:focus-within h2", "ঝঞখঘ")
    page.press(Keys.ARROW_LEFT, Keys.ENTER)
    page.underlines("বাড়ী")
    assert page.text == "কিন্তু ঝঞখঘ বাড়ী ঝঞখঘ এল"

    page.browser.refresh()
    page.paste("ঝঞখঘ বাড়ী")
    page.underlines("বাড়ী")
    page.find("#kept summary").click()
    page.find("#kept-words button").click()
    page.underlines("ঝঞখঘ", "বাড়ী")


def test_a_word_shows_its_parts_and_its_forms(page):
    page.paste("বইগুলোতে গিয়েছিলাম")
    page.shows("#word h2", "গিয়েছিলাম")
    assert page.texts("#word dd")[:2] == ["যাওয়া", "যা"]
    ActionChains(page.browser).move_to_element_with_offset(
        page.find(".current"), -100, 0
    ).click().perform()
    page.until(lambda: page.texts(".morpheme") == ["বই", "গুলো", "তে"])
    page.find("#all-forms").click()
    page.shows("#tables", "বইটি")


def test_tables_in_both_styles_and_languages(page):
    def ask(word):
        page.find("#lemma").clear()
        page.find("#lemma").send_keys(word, Keys.ENTER)

    ask("খেয়েছি")
    page.shows("#tables table", "খাচ্ছিলাম")
    page.browser.find_element("xpath", "//button[contains(., 'সাধু')]").click()
    page.shows("#tables table", "খাইতেছিলাম")
    page.find("#language").click()
    page.shows("#tables table", "past continuous")
    assert page.find("html").get_attribute("lang") == "en"
    ask("কিন্তূ")
    page.shows("#tables", "not in the dictionary")
    assert page.texts("#tables button")[0] == "কিন্তু"


def test_composition_is_left_alone(page):
    def compose(text):
        caret = {"selectionStart": len(text), "selectionEnd": len(text)}
        page.devtools("Input.imeSetComposition", {"text": text} | caret)

    page.paste("কিন্তূ আমি ")
    page.underlines("কিন্তূ")
    page.run("window.ends = 0; addEventListener('compositionend', () => ends++)")
    compose("বাড়ী")
    # Longer than the pause after which the page would check.
    page.browser.execute_async_script("setTimeout(arguments[0], 1000)")
    assert page.texts(".misspelled") == ["কিন্তূ"]
    compose("বাড়ীতে")
    assert page.run("return ends") == 0
    page.devtools("Input.insertText", {"text": "বাড়ীতে"})
    page.underlines("কিন্তূ", "বাড়ীতে")
    assert page.text == "কিন্তূ আমি বাড়ীতে"


def test_markup_stays_text(page):
    markup = "<script>hit=1</script><img src=x onerror='hit=1'>"
    page.paste(f"{markup} বাড়ী")
    page.underlines("বাড়ী")
    page.find("#lemma").send_keys(markup, Keys.ENTER)
    page.shows("#tables", "অভিধানে নেই")
    assert page.texts("#mirror") == [f"{markup} বাড়ী\n"]
    assert page.texts("main script, main img") == []
    assert page.run("return window.hit") is None


def test_a_text_longer_than_one_request_allows(page):
    text = "আমরা সবাই মিলে গ্রামের পথ ধরে হাঁটছিলাম।\n" * 2600 + "বাড়ী"
    fill = "text.value = arguments[0]; text.dispatchEvent(new Event('input'))"
    page.run(fill, text)
    page.underlines("বাড়ী")


@pytest.mark.parametrize("width", [320, 1200])
def test_layout(page, width):
    page.resize(width)
    page.paste("মুক্তিযুদ্ধের আকাঙ্ক্ষা উজ্জল, র‍্যাব 😀 and\tso on। " * 30 + "\n")
    page.underlines(*["উজ্জল"] * 30)
    assert page.run("return document.documentElement.scrollWidth") <= width
    # The underlines are in place only if the text and its mirror wrap alike.
    heights = "text.style.height = 0; return [text.scrollHeight, mirror.offsetHeight]"
    of_text, of_mirror = page.run(heights)
    assert abs(of_text - of_mirror) < 10


def test_conjuncts_are_shaped(page):
    page.paste("ক্ষ")
    page.shows(".current", "ক্ষ")
    conjunct = page.find(".current").rect["width"]
    page.paste(" কষ")
    page.shows(".current", "কষ")
    assert conjunct < 0.8 * page.find(".current").rect["width"]


def test_the_reference_needs_nothing_from_elsewhere(page, server):
    page.browser.get(f"{server.url}/docs")
    page.shows("body", "lemmatize")
    fetched = page.run("return performance.getEntriesByType('resource').map((e) => e.name)")
    assert fetched
    assert all(url.startswith(server.url) for url in fetched)
