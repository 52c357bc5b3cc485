"""Times the page in Chromium, alone and in a class: python -m benchmarks.classroom."""

import statistics
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor

import psutil
from playwright.sync_api import Page, sync_playwright

from benchmarks.students import run_class
from explorer.teaching.samples import first_sample
from tests.browser.chromium import launch
from tests.browser.server import EXPLORER, serving

_FLOOR = [
    *(sys.executable, "-m", "streamlit", "run", "benchmarks/floor_app.py"),
    *("--server.headless=true", "--server.address=127.0.0.1", "--logger.hideWelcomeMessage=true"),
    "--server.port",
]
_ROUNDS = 30
_STUDENTS = 30
_CLASS_SECONDS = 60
_TYPING_PAUSE = 200

# From the act to the first frame painted after every expected text is on the page.
_TIMED = """async ([selector, value, expected]) => {
  const target = document.querySelector(selector);
  const start = performance.now();
  if (value === null) target.click();
  else Object.assign(target, { value }).dispatchEvent(new Event("input"));
  const shown = ([where, text]) => document.querySelector(where)?.textContent.includes(text);
  while (!expected.every(shown)) await new Promise(requestAnimationFrame);
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return performance.now() - start;
}"""


def _timed(page: Page, selector: str, value: str | None, *expected: tuple[str, str]) -> float:
    page.wait_for_timeout(300)
    return float(page.evaluate(_TIMED, [selector, value, [list(pair) for pair in expected]]))


def _click(page: Page, turn: int) -> float:
    return _timed(page, ".stButton button", None, (".stMain", f"clicks: {turn + 1};"))


def _step(page: Page, turn: int) -> float:
    button, place = ('[data-by="-1"]', 1) if turn % 2 else ('[data-by="1"]', 2)
    return _timed(page, button, None, (".ux-position", f"Step {place} "))


def _edit(page: Page, turn: int) -> float:
    number = str(101 + turn)
    text = first_sample().text.replace('"330"', f'"{number}"')
    parts = [(where, number) for where in (".ux-answer", ".stGraphVizChart", ".ux-slides")]
    return _timed(page, "textarea", text, *parts) - _TYPING_PAUSE


def _row(name: str, waits: list[float], floor: float) -> None:
    median, worst = statistics.median(waits), statistics.quantiles(waits, n=20)[-1]
    print(f"| {name} | {median:.0f} ({median / floor:.1f}×) | {worst:.0f} ({worst / floor:.1f}×) |")


def main() -> None:
    with serving(_FLOOR) as trivial, serving(EXPLORER) as app, ProcessPoolExecutor(1) as pool:
        pool.submit(int).result()  # The worker must exist before Playwright's threads do.
        with sync_playwright() as playwright:
            browser = launch(playwright)
            floor_page, page = (
                browser.new_page(viewport={"width": 1366, "height": 768}) for _ in range(2)
            )
            floor_page.goto(trivial.url)
            floor_page.wait_for_selector(".stButton button")
            page.goto(app.url)
            page.wait_for_selector("g.node")
            acts: dict[str, tuple[Callable[[Page, int], float], Page]] = {
                "A click on a trivial page (the floor)": (_click, floor_page),
                "A step": (_step, page),
                "An edit, after its pause": (_edit, page),
            }
            rounds = [[act(on, turn) for act, on in acts.values()] for turn in range(_ROUNDS)]
            lesson = pool.submit(run_class, app.url, _STUDENTS, _CLASS_SECONDS)
            in_class, memory = list[float](), 0
            while not lesson.done():
                in_class.append(_edit(page, _ROUNDS + len(in_class)))
                memory = max(memory, psutil.Process(app.pid).memory_info().rss)
                time.sleep(1)
            replies, errors = lesson.result()
    floor = statistics.median(times[0] for times in rounds)
    print("| Milliseconds | Median | 95th percentile |\n|---|--:|--:|")
    for place, name in enumerate(acts):
        _row(name, [times[place] for times in rounds], floor)
    _row(f"An edit in Chromium, beside {_STUDENTS} students", in_class, floor)
    _row(f"The server's replies to those {_STUDENTS}", replies, floor)
    print(f"\n{len(replies)} replies, {errors} errors. The server peaked at {memory >> 20} MB.")


if __name__ == "__main__":
    main()
