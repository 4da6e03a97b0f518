import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="no chromium on PATH")


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture
def visit(browser):
    """Types a text into a server's page. Afterwards, checks that no script failed or left the server."""
    page, failures, addresses, servers = browser.new_page(), [], [], []
    page.on("pageerror", lambda error: failures.append(error))
    page.on("request", lambda request: addresses.append(request.url))

    def enter(server, text):
        servers.append(server.url)
        page.goto(server.url)
        page.get_by_label("English").fill(text)
        return page

    yield enter
    page.close()
    assert not failures
    assert all(address.startswith(tuple(servers)) for address in addresses)


def point_at(page, selector, word):
    box = page.locator(selector).get_by_text(word, exact=True).bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def test_a_word_lights_up_its_counterpart(visit, server):
    page = visit(server, "Don't open the window.\n\n  * Save the file.")
    expect(page.locator("#target")).to_have_text(
        "Öffnen Sie das Fenster nicht.\n\n  * Speichern Sie die Datei."
    )
    point_at(page, "#target", "Datei")
    expect(page.locator(".lit")).to_have_text(["file", "Datei"])
    point_at(page, "#backdrop", "window")
    expect(page.locator(".lit")).to_have_text(["window", "Fenster"])


def test_doubts_are_marked(visit, server):
    page = visit(server, "Open the xqzzyv. Save of of the the. Save the file.")
    expect(page.locator("#backdrop .unknown")).to_have_text(["xqzzyv"])
    expect(page.locator("#target .unknown")).to_have_text(["xqzzyv"], ignore_case=True)
    expect(page.locator("#backdrop .fragments")).to_have_text(["Save of of the the."])
    expect(page.locator("#target .fragments")).to_have_count(1)


def test_a_sentence_opens_to_show_trees_and_rules(visit, server):
    page = visit(server, "Open the window. Save the file.")
    page.locator("#target .sentence").last.click()
    english, german = (page.locator("#details svg").nth(at).locator(".leaf:not(:empty)") for at in (0, 1))
    expect(english).to_have_text(["Save", "the", "file", "."])
    expect(german).to_have_text(["speichern", "Sie", "die", "Datei", "."])
    page.locator(".rule").first.click()
    expect(page.locator("#details svg")).to_have_count(4)
    page.locator("#target .sentence").last.press("Enter")
    expect(page.locator("#details")).to_be_hidden()


def test_text_is_never_markup(visit, server):
    page = visit(server, "Open <img src=x> and <b>&amp;</b> now.")
    page.locator("#target .sentence").first.click()
    for place in ("#target", "#backdrop", "#details svg >> nth=0"):
        expect(page.locator(place)).to_contain_text("<img src=x>")
    expect(page.locator("main img, main b")).to_have_count(0)


def test_the_page_asks_for_the_key(visit, guarded):
    page = visit(guarded, "Open the window.")
    expect(page.get_by_role("status")).to_contain_text("needs an api_key")
    page.get_by_label("API key").fill("sésame")
    expect(page.locator("#target")).to_have_text("Öffne die Luke.")
