"""Times a key to its paint, in a snippet and in a model: python -m benchmarks.keystrokes MODEL."""

import statistics
import sys
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from explorer.teaching.samples import first_sample
from tests.browser.acts import editor, settled, upload
from tests.browser.chromium import launch
from tests.browser.server import EXPLORER, serving

_ROUNDS = 5
_WORDS = "the quick brown fox jumps "
# In ms: a brisk typist, whose gaps are too short for the text to be sent.
_GAP = 120
# Each burst starts from rest, so that its slow first key counts.
_REST = 4000

# Opens a comment after the first definition, and times each key to the frame that shows it.
_PREPARE = """(area) => {
  const caret = area.value.indexOf("</units>") + "</units>".length;
  area.focus();
  area.setSelectionRange(caret, caret);
  document.execCommand("insertText", false, "<!--  -->");
  area.setSelectionRange(caret + 5, caret + 5);
  window.waits = [];
  area.addEventListener("keydown", ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => waits.push(performance.now() - timeStamp))));
}"""


def _opened(page: Page, url: str, content: bytes) -> Page:
    page.goto(url)
    page.wait_for_selector("g.node")
    upload(page, {"model.cellml": content + b"<!-- uploaded -->"})
    page.wait_for_function("document.querySelector('textarea').value.endsWith('uploaded -->')")
    settled(page)
    editor(page).evaluate(_PREPARE)
    return page


def main(model: Path) -> None:
    texts = {"a snippet": first_sample().text.encode(), model.name: model.read_bytes()}
    with serving(EXPLORER) as app, sync_playwright() as playwright:
        browser = launch(playwright)
        pages = [
            _opened(browser.new_page(viewport={"width": 1366, "height": 768}), app.url, content)
            for content in texts.values()
        ]
        for page in pages * _ROUNDS:
            page.wait_for_timeout(_REST)
            page.keyboard.type(_WORDS, delay=_GAP)
        timings = [page.evaluate("waits") for page in pages]
    print("| A key to its paint, ms | Median | 95% | Slowest |")
    print("|---|--:|--:|--:|")
    for (name, content), waits in zip(texts.items(), timings, strict=True):
        median = statistics.median(waits)
        print(
            f"| In {name} ({len(content) / 1000:.1f} KB) "
            f"| {median:.0f} ({median / statistics.median(timings[0]):.1f}×) "
            f"| {statistics.quantiles(waits, n=20)[-1]:.0f} | {max(waits):.0f} |"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
