"""The page in real Chromium, from a first paste to a downloaded document."""

import io
import json
import zipfile
from pathlib import Path

import docx
import pytest
from selenium.webdriver import Keys

from tests.server.documents import document, runs_in
from tests.server.page_driver import Page

AXE = Path(__file__).parents[2] / "page/node_modules/axe-core/axe.min.js"
NAME = "ঝিলমিলপুর"
EVERY_KIND = f"আমি বাড়ী যাব । কথা গুলো মনে রেখো। অামি {NAME}ে থাকি। বাড়ী ভালো।"
# Notes what the page asks the server to check.
SPY = """window.asked = [];
const original = fetch;
window.fetch = (url, options) => {
  if (url.endsWith("/blocks")) {
    const { blocks, only } = JSON.parse(options.body);
    asked.push(...only.map((place) => blocks[place]));
  }
  return original(url, options);
};"""


@pytest.fixture
def page(chromium, server):
    page = Page(chromium)
    page.emulate()
    page.load(f"{server.url}/?lang=en")
    yield page
    # A page saves its last edit as it is left, so that must come before clearing.
    page.reload()
    page.run("localStorage.clear(); sessionStorage.clear()")
    # A script's error, a failed request and anything that the security policy blocks are logged.
    assert chromium.get_log("browser") == []


@pytest.fixture
def download(page, tmp_path):
    def downloaded(name):
        page.devtools(
            "Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)}
        )
        page.click("#download")
        page.until(lambda: (tmp_path / name).exists() and not list(tmp_path.glob("*.crdownload")))
        return (tmp_path / name).read_bytes()

    return downloaded


def test_click_to_correct_and_undo(page):
    page.paste("😀 আমি বাড়ী যাব।")
    assert page.underlined == ["বাড়ী"]
    page.click(".finding")
    page.shows("#card-message", "dated")
    page.click(".fixes button")
    assert page.text == "😀 আমি বাড়ি যাব।"
    page.shows("#announcement", "No errors")
    page.undo()
    assert page.underlined == ["বাড়ী"]


def test_findings_are_listed_and_counted_by_category(page):
    page.paste(EVERY_KIND)
    page.settle()
    counts = ["Spelling 2", "Grammar 1", "Punctuation 1", "Encoding 1", "Unknown words 1"]
    assert page.texts(".category") == counts
    assert page.texts("#summary") == ["5 things to fix"]
    assert page.texts(".finding.unknown") == [f"{NAME}ে"]
    assert page.texts(".row .old") == ["বাড়ী", "যাব␣।", "কথা গুলো", "অামি", f"{NAME}ে"]
    assert page.texts(".row .count") == ["2×"]
    page.click(".category.grammar")
    assert page.texts(".row .new") == ["কথাগুলো"]
    page.click(".row")
    assert page.focused == "কথাগুলো"
    page.click("#language")
    page.settle()
    page.click(".row")
    page.shows("#card-message", "লিখুন “কথাগুলো”")


@pytest.mark.parametrize(
    ("action", "text", "left"),
    [
        (".finding-card .all", "আমি বাড়ি যাব ।\nসে বাড়ি যাবে।", [" ।"]),
        ("#fix-all", "আমি বাড়ি যাব।\nসে বাড়ি যাবে।", []),
        (".finding-card .off", None, [" ।"]),
        (".finding-card .dismiss", None, [" ।"]),
        (".finding-card .keep", None, [" ।"]),
    ],
)
def test_each_action_is_one_step_to_undo(page, action, text, left):
    draft = "আমি বাড়ী যাব ।\nসে বাড়ী যাবে।"
    page.paste(draft)
    page.click(".finding")
    page.click(action)
    page.shows("#notice", "Undo")
    assert (page.text, page.underlined) == (text or draft, left)
    page.undo()
    assert (page.text, page.underlined) == (draft, ["বাড়ী", " ।", "বাড়ী"])
    page.click("#redo")
    page.reload()
    assert (page.text, page.underlined) == (text or draft, left)


def test_by_keyboard_alone(page):
    page.type(f"{NAME} দূরে, কিন্তূ আমি বাড়ী যাব।")
    page.settle()
    page.press(Keys.F8)
    assert page.focused == "কিন্তু"
    page.press(Keys.F8, Keys.ESCAPE)
    assert page.texts(".finding-card") == []
    page.press(".", holding=Keys.CONTROL)
    page.press(Keys.ARROW_DOWN, Keys.ARROW_UP, Keys.ENTER)
    page.press(Keys.F8, holding=Keys.SHIFT)
    page.press(Keys.ENTER)
    assert page.text == f"{NAME} দূরে, কিন্তু আমি বাড়ি যাব।"
    # Tab leaves the text, and passes the two arrows and the category on its way to the list.
    page.settle()
    page.press(*[Keys.TAB] * 4, Keys.ENTER)
    assert page.focused == "Keep this word"
    page.press(Keys.ENTER)
    assert page.underlined == []


def test_a_kept_name_covers_its_inflections(page):
    forms = [f"{NAME}ের", NAME, f"{NAME}ে", f"{NAME}কেও"]
    page.paste("{} পথ।\n\n{} দূরে।\n\nসে {} থাকে।\n\nআমি {} চিনি।".format(*forms))
    assert page.underlined == forms
    page.click(".finding")
    page.click(".finding-card .keep")
    assert page.underlined == []
    page.reload()
    page.click("#show-settings")
    assert page.texts("#kept-words button") == forms[:1]
    page.click("#kept-words button")
    assert page.underlined == forms


def test_what_the_first_release_stored_still_counts(page, server):
    kept = json.dumps([NAME, "বাড়ী", "ক" * 500])
    page.run("localStorage['bnspell.kept'] = arguments[0]", kept)
    page.run("""localStorage['bnspell.language'] = '"en"'""")
    page.load(server.url)
    page.paste(f"{NAME}ের বাড়ী, কিন্তূ দূরে।")
    assert page.underlined == ["কিন্তূ"]
    page.shows("#count", "4 words")


def test_the_draft_survives_and_each_tab_keeps_its_own(page, server):
    page.type("প্রথম লেখা")
    page.reload()
    assert (page.text, page.texts("#count")) == ("প্রথম লেখা", ["2 words"])
    first = page.browser.current_window_handle
    page.browser.switch_to.new_window("tab")
    page.load(server.url)
    assert page.text == "প্রথম লেখা"
    page.click("#clear")
    page.browser.close()
    page.browser.switch_to.window(first)
    page.reload()
    assert page.text == "প্রথম লেখা"


def test_a_draft_that_cannot_be_saved_says_so(page):
    page.run("window.setItem = Storage.prototype.setItem; Storage.prototype.setItem = null")
    page.type("লেখা")
    page.shows("#unsaved", "could not be saved")
    page.run("Storage.prototype.setItem = setItem")
    page.type(" চলছে")
    page.until(lambda: page.texts("#unsaved") == [""])


@pytest.mark.parametrize("before", ["কিন্তূ আমি ", "আমি কিন্তূ"], ids=["apart", "in an underline"])
def test_composition_is_left_alone(page, before):
    page.paste(before)
    assert page.underlined == ["কিন্তূ"]
    page.run(SPY + "window.ends = 0; addEventListener('compositionend', () => ends++)")
    for text in ("b", "বা", "বাড়ী"):
        page.compose(text)
    # Longer than the pause after which the page would check.
    page.browser.execute_async_script("setTimeout(arguments[0], 1500)")
    page.compose("বাড়ীতে")
    assert page.run("return [ends, asked]") == [0, []]
    page.type("বাড়ীতে")
    assert page.text == f"{before}বাড়ীতে"
    assert page.underlined[-1] == page.text.split()[-1]


def test_an_answer_that_comes_during_composition_waits(page):
    page.run(
        """const original = fetch;
        const held = new Promise((resolve) => (window.release = resolve));
        window.fetch = (...request) => {
          window.isHeld = true;
          return held.then(() => original(...request));
        };
        window.ends = 0; addEventListener('compositionend', () => ends++);"""
    )
    page.paste("কিন্তূ আজ নয়।\nআমি ")
    page.until(lambda: page.run("return window.isHeld"))
    page.compose("বা")
    page.browser.execute_async_script("release(); setTimeout(arguments[0], 1500)")
    assert (page.texts(".finding"), page.run("return ends")) == ([], 0)
    page.type("বাড়ী")
    assert page.underlined == ["কিন্তূ", "বাড়ী"]


@pytest.mark.parametrize("between", ["\n\n", " "], ids=["paragraphs", "one line"])
def test_in_twenty_thousand_words_an_edit_costs_one_paragraph(page, between):
    sentences = "আমরা সবাই মিলে গ্রামের পথ ধরে {} মাইল হাঁটলাম। তারপর সন্ধ্যায় বৃষ্টি নামল। " * 4
    page.paste(between.join(sentences.format(*[n] * 4).strip() for n in range(400)) + " কিন্তূ")
    page.settle()
    assert page.texts(".row .old") == ["কিন্তূ"]
    page.shows("#count", "20,801 words")
    page.run(SPY)
    page.press(Keys.HOME, holding=Keys.CONTROL)
    page.type("বাড়ী ")
    page.settle()
    assert page.texts(".row .old") == ["বাড়ী", "কিন্তূ"]
    assert len(page.run("return asked")) == 1


def test_unread_text_is_never_called_clean(page):
    page.paste("ami bhat khai")
    page.shows("#summary", "No Bengali")
    page.run("window.original = fetch; window.fetch = () => Promise.reject(new TypeError())")
    page.type(" আমি বাড়ী যাব")
    page.shows("#summary", "Not fully checked")
    page.run("window.fetch = original")
    assert page.underlined == ["বাড়ী"]


def test_a_paragraph_that_fails_costs_no_other(page):
    page.run(
        """const original = fetch;
        window.fetch = async (url, options) => {
          const { blocks, only = [] } = JSON.parse(options?.body ?? "{}");
          const fails = only.some((place) => blocks[place] === "তিন।");
          return fails ? new Response("{}", { status: 500 }) : original(url, options);
        };"""
    )
    page.paste("কিন্তূ।\nদুই।\nতিন।\nচার।\nবাড়ী।")
    page.shows("#summary", "Not fully checked")
    assert page.texts(".finding") == ["কিন্তূ", "বাড়ী"]


def test_pasted_bijoy_gets_an_offer(page):
    bijoy = "Avwg evsjvq Mvb MvB| Avwg evsjvi Mvb MvB|\n1971\nThis is English."
    assert not page.find("#bijoy").is_displayed()
    page.paste(bijoy)
    page.settle()
    page.click("#convert-bijoy")
    page.shows("#notice", "Converted")
    assert page.text == "আমি বাংলায় গান গাই। আমি বাংলার গান গাই।\n১৯৭১\nThis is English."
    page.until(lambda: not page.find("#bijoy").is_displayed())
    page.click("#notice .action")
    assert page.text == bijoy


def test_the_selection_alone_is_converted(page):
    page.paste("Dear all\nami bhat khai")
    page.press(Keys.HOME, holding=Keys.SHIFT)
    page.click("#convert")
    page.click("[value=roman]")
    page.shows("#notice", "Converted")
    assert page.text == "Dear all\nআমি ভাত খাই"


def test_a_word_document_is_corrected_with_its_formatting(page, download, tmp_path):
    path = tmp_path / "খসড়া.docx"
    path.write_bytes(document(["আমি ", "বাড়ী", " যাব ।"], [], ["এক\nদুই ", "কিন্তূ", " নয়"]))
    page.open(path)
    page.click("#fix-all")
    page.shows("#notice", "3 fixes")
    page.press(Keys.END, holding=Keys.CONTROL)
    page.type("।")
    page.press(Keys.ENTER)
    page.shows("#notice", "cannot be added or removed")
    page.reload()
    expected = [["আমি ", "বাড়ি", " যাব।"], [], ["এক\nদুই ", "কিন্তু", " নয়।"]]
    assert runs_in(download("খসড়া-corrected.docx")) == expected

    page.click(".cm-line")
    page.press(Keys.ENTER)
    page.click("#notice .action")
    assert download("bnspell.txt").decode() == "আমি বাড়ি যাব।\nএক\nদুই কিন্তু নয়।"


def test_a_document_in_a_bijoy_font_changes_its_font_too(page, download, tmp_path):
    (tmp_path / "a.docx").write_bytes(document(["Avwg ", "evox", " hve|"], font="SutonnyMJ"))
    page.open(tmp_path / "a.docx")
    page.until(page.find("#bijoy").is_displayed)
    page.click("#convert-bijoy")
    page.click(".finding.spelling")
    page.click(".fixes button")
    data = download("a-corrected.docx")
    assert runs_in(data) == [["আমি ", "বাড়ি", " যাব।"]]
    assert "SutonnyMJ" not in docx.Document(io.BytesIO(data)).element.xml


def test_an_open_document_text(page, download, tmp_path):
    office = "urn:oasis:names:tc:opendocument:xmlns"
    content = (
        f'<office:document-content xmlns:office="{office}:office:1.0" '
        f'xmlns:text="{office}:text:1.0"><office:body><office:text>'
        '<text:p>আমি <text:span text:style-name="T1">{}</text:span> যাব।'
        "</text:p></office:text></office:body></office:document-content>"
    )
    with zipfile.ZipFile(tmp_path / "a.odt", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.text")
        archive.writestr("content.xml", content.format("বাড়ী"))
    page.open(tmp_path / "a.odt")
    page.click(".finding")
    page.click(".fixes button")
    with zipfile.ZipFile(io.BytesIO(download("a-corrected.odt"))) as archive:
        assert archive.read("content.xml").decode() == content.format("বাড়ি")


def test_a_text_file_keeps_its_line_ends_and_opening_can_be_undone(page, download, tmp_path):
    (tmp_path / "a.txt").write_bytes("আমি বাড়ী যাব।\r\nসে আসবে।\r\n".encode("utf-16"))
    page.paste("আগের লেখা")
    page.open(tmp_path / "a.txt")
    page.shows("#notice", "Opened a.txt")
    page.click("#notice .action")
    assert (page.text, page.texts("#file-name")) == ("আগের লেখা", [""])
    page.click("#redo")
    page.click("#fix-all")
    page.shows("#notice", "1 fix")
    assert download("a-corrected.txt") == "আমি বাড়ি যাব।\r\nসে আসবে।\r\n".encode("utf-8-sig")


def test_a_bad_file_is_explained_and_the_draft_stays(page, tmp_path):
    page.paste("আগের লেখা")
    for name, data, cause in (
        ("a.txt", "বাংলা".encode() + b"\xff", "is damaged, or is not text"),
        ("a.docx", b"PK\x03\x04", "damaged zipped document"),
    ):
        (tmp_path / name).write_bytes(data)
        page.open(tmp_path / name)
        page.shows("#notice .problem", cause)
    assert page.text == "আগের লেখা"
    (logged,) = page.browser.get_log("browser")
    assert "422" in logged["message"]


def test_a_word_shows_its_parts_and_its_forms(page):
    page.paste("বইগুলোতে গিয়েছিলাম")
    page.click("summary")
    page.shows("#word h3", "গিয়েছিলাম")
    assert page.texts("#word dd")[:2] == ["যাওয়া", "যা"]
    page.click(".cm-line")
    page.press(Keys.HOME)
    page.until(lambda: page.texts(".morpheme") == ["বই", "গুলো", "তে"])
    page.click("#all-forms")
    page.shows("#words-panel:not([hidden]) table", "বইটি")


def test_tables_in_both_styles_and_languages(page):
    def ask(word):
        page.find("#lemma").clear()
        page.find("#lemma").send_keys(word, Keys.ENTER)

    page.click("#words-tab")
    page.shows("#tables table", "করেছিলাম")
    ask("কিন্তূ")
    page.shows("#tables", "not in the dictionary")
    assert page.texts("#tables button")[0] == "কিন্তু"
    ask("খেয়েছি")
    page.shows("#tables table", "খাচ্ছিলাম")
    page.click("#language")
    assert page.find("html").get_attribute("lang") == "bn"
    page.browser.find_element("xpath", "//*[@id='tables']//button[contains(., 'সাধু')]").click()
    page.shows("#tables table", "খাইতেছিলাম")


def test_markup_stays_text(page):
    text = "<script>hit=1</script><img src=x onerror='hit=1'> আমি বাড়ী যাব"
    page.paste(text)
    page.click(".finding.spelling")
    assert page.texts(".cm-line") == [text]
    assert page.texts("main script, main img[src]") == []
    assert page.run("return window.hit") is None


def test_the_editor_fills_the_window_and_shapes_its_conjuncts(page):
    _, top, _, bottom = page.box(".cm-content")
    assert bottom - top > 0.75 * 800
    page.paste("ক্ষ\nকষ")
    conjunct, apart = page.run(
        """return [...document.querySelectorAll(".cm-line")].map((line) => {
          const range = new Range();
          range.selectNodeContents(line);
          return range.getBoundingClientRect().width;
        });"""
    )
    assert conjunct < 0.8 * apart


def test_on_a_small_phone(page):
    page.emulate(320, 640, is_phone=True)
    page.click("#language")
    page.paste(EVERY_KIND)
    page.settle()
    page.tap(".finding.grammar")
    page.until(lambda: page.texts(".finding-card") and page.box(".finding-card")[1] > 0)
    for part in (".finding-card", "#language", "#redo", "#toggle-list"):
        left, _, right, bottom = page.box(part)
        assert left >= 0 and right <= 320 and bottom <= 640, part
    page.tap(".fixes button")
    page.until(lambda: "কথাগুলো" in page.text)
    assert not page.find(".row").is_displayed()
    page.tap("#toggle-list")
    page.until(page.find(".row").is_displayed)


@pytest.mark.parametrize(
    "look",
    [{}, {"scheme": "dark"}, {"width": 390, "is_phone": True}],
    ids=["light", "dark", "phone"],
)
def test_axe_finds_no_violation(page, need, look):
    page.run(Path(need(str(AXE))).read_text("utf-8"))

    def violations():
        found = page.browser.execute_async_script("axe.run().then(arguments[0])")["violations"]
        return [(one["id"], one["impact"], one["nodes"][0]["html"]) for one in found]

    page.emulate(**look)
    assert violations() == []
    page.paste(f"{EVERY_KIND}\nAvwg evsjvq Mvb MvB|" + "\nসে এল।" * 30)
    page.settle()
    if look.get("is_phone"):
        page.click("#toggle-list")
    page.click("summary")
    page.click("#convert")
    assert violations() == []
    page.press(Keys.ESCAPE, Keys.F8)
    page.click(".finding-card .keep")
    page.settle()
    page.press(Keys.F8)
    assert violations() == []
    page.click("#show-settings")
    assert violations() == []
    page.press(Keys.ESCAPE)
    page.click("#words-tab")
    page.shows("#tables", "করেছিলাম")
    assert violations() == []


def test_the_reference_needs_nothing_from_elsewhere(page, server):
    page.browser.get(f"{server.url}/docs")
    page.shows("body", "lemmatize")
    fetched = page.run("return performance.getEntriesByType('resource').map((e) => e.name)")
    assert fetched
    assert all(url.startswith(server.url) for url in fetched)
