"""The site in Chromium, opened from the disk and from a server."""

import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from calc.run import calculate
from macros.book.book import PROGRAM
from tests.support import PRINTED, serving

pytestmark = pytest.mark.xdist_group("site")


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "install Chromium (Debian: chromium)"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"])


@pytest.fixture(scope="module", params=["file", "http"])
def base(request, site):
    if request.param == "file":
        yield site.as_uri()
        return
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=site)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


@pytest.fixture
def page(browser, base):
    """Fails the test on a script error, a failed request, or any request that would leave the site."""
    page, faults = browser.new_page(viewport={"width": 1300, "height": 800}), []

    def refuse(route):
        faults.append(route.request.url)
        route.abort()

    page.set_default_timeout(15_000)
    page.route(lambda url: not url.startswith(base), refuse)
    page.on("pageerror", faults.append)
    page.on("response", lambda response: response.status >= 400 and faults.append(response.url))
    yield page
    page.close()
    assert faults == []


def test_the_language_switch_keeps_the_place(page, base):
    page.goto(f"{base}/rc-diagnosis/ja/chapter.members.html")
    page.locator("[id='s-3.3']").evaluate("heading => heading.scrollIntoView()")
    page.get_by_role("link", name="English").click()
    expect(page.locator("html")).to_have_attribute("lang", "en")
    expect(page.get_by_role("heading", name="3.3 Walls")).to_be_in_viewport()


@pytest.mark.parametrize("word", ["靭性", "反曲点", "ｘ１-Ｙ２"])
def test_search_finds_japanese_words_in_the_book_being_read(page, base, word):
    page.goto(f"{base}/rc-diagnosis/ja/index.html")
    page.locator(".md-search__input").press_sequentially(word)
    expect(page.locator(".md-search-result__link mark").first).to_be_visible()
    # Read at one go: the list is redrawn as the last letters arrive.
    links = page.locator(".md-search-result__link").evaluate_all("links => links.map(link => link.href)")
    assert links and all("/rc-diagnosis/ja/" in link for link in links)


def test_a_number_opens_its_derivation_down_to_the_input_line(page, base):
    page.goto(f"{base}/rc-diagnosis/en/chapter.members.html")
    page.locator("button[data-id='members.X3-Y4.Qmu']").click()
    dialog = page.locator("#derivation")
    expect(dialog).to_contain_text("Column X3-Y4: Shear at flexural strength")
    dialog.locator("text[data-id='storey.columns.X3-Y4.h0']").click()
    expect(dialog).to_contain_text("columns.csv:11")
    dialog.get_by_role("button", name="Back").click()
    expect(dialog).to_contain_text("Shear at flexural strength")
    page.keyboard.press("Escape")
    expect(dialog).to_be_hidden()


def test_the_summary_leads_to_each_check(page, base):
    page.goto(f"{base}/index.html")
    page.locator("article a[href='rc-diagnosis/en/index.html']").click()
    page.get_by_role("link", name="Cumulative strength").click()
    expect(page.locator(".check:target")).to_be_in_viewport()


def test_a_formulas_sides_share_a_baseline(page, base):
    page.goto(f"{base}/rc-diagnosis/en/chapter.members.html")
    step = page.locator(".step", has_text="Shear at flexural strength").first
    signs = step.locator(".sides > span > svg:first-child text:first-child")
    middles = [(box := sign.bounding_box())["y"] + box["height"] / 2 for sign in signs.all()]
    assert len(middles) == 3 and max(middles) - min(middles) < 1.5


def test_formulas_are_set_at_the_size_of_the_text(page, base):
    page.goto(f"{base}/rc-diagnosis/en/chapter.members.html")
    assert 14 < page.locator("text[data-id='members.sections.C1.d']").first.bounding_box()["height"] < 30


# The 2009 variant has the pages of its base.
@pytest.mark.parametrize("name", ["rc-diagnosis", "lumped-mass"])
def test_no_page_scrolls_sideways_on_a_phone_in_dark_mode(browser, site, name):
    page = browser.new_page(viewport={"width": 360, "height": 740}, color_scheme="dark")
    page.route("**/search_index.js", lambda route: route.fulfill(body="var __index = {config: {}, docs: []}"))
    for file in sorted(Path(site, name, PRINTED[name][-1]).glob("*.html")):
        page.goto(file.as_uri())
        expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, file.name
    page.close()


@pytest.mark.parametrize(("name", "edition"), [("rc-diagnosis", "en"), ("over-track", "ja")])
def test_each_page_is_stamped_with_its_program_and_inputs(checkout, site, name, edition):
    results = calculate(checkout / "projects" / name)
    for file in (site / name / edition).glob("*.html"):
        page, _, footer = file.read_text("utf-8").partition("<footer")
        assert PROGRAM in footer and results.fingerprint in footer
        assert ('<p class="draft"' in page) == results.is_draft


def test_a_served_page_follows_each_save_through_an_error_and_back(browser, rc):
    rc.edit("[ja, en, ja-en]", "[en]")
    line = rc.edit("weight: 1250 kN", "weight: <b>heavy</b>")
    with serving(rc.path, "--lang", "ja") as address:
        page = browser.new_page()
        expect.set_options(timeout=30_000)
        page.goto(f"{address}/rc-diagnosis/en/index.html")
        told = page.locator("body")
        for text in ("入力に誤りがあります", f"project.yml:{line}: storey.weight", "<b>heavy</b>", "→"):
            expect(told).to_contain_text(text)
        rc.edit("<b>heavy</b>", "12000 kN")
        expect(page.locator(".overall.ng")).to_be_visible()
        rc.edit("12000 kN", "1250 kN")
        expect(page.locator(".overall.ok")).to_be_visible()
        page.goto(f"{address}/rc-diagnosis/en/chapter.members.html")
        page.locator("button[data-id='members.X3-Y4.Qmu']").click()
        expect(page.locator("#derivation")).to_contain_text("Shear at flexural strength")
        page.keyboard.press("Escape")
        page.locator(".md-search__input").press_sequentially("ductility")
        expect(page.locator(".md-search-result__link mark").first).to_be_visible()
        page.close()
