"""Finds a Chromium. Run as a module, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

# The same engine without a window round it, which opens a page in two thirds of the time.
SHELL = "chromium-headless-shell"
_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


def find(playwright: Playwright, *preferred: str) -> str | None:
    places = [os.environ.get("CHROMIUM"), *map(shutil.which, (*preferred, *_NAMES))]
    places.append(playwright.chromium.executable_path)
    return next((place for place in places if place and Path(place).is_file()), None)


def launch(playwright: Playwright, *preferred: str) -> Browser:
    return playwright.chromium.launch(executable_path=find(playwright, *preferred), args=_QUIET)


def _install(playwright: Playwright) -> None:
    missing = [package for package in ("chromium", SHELL) if not shutil.which(package)]
    if missing and shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        for package in missing:
            subprocess.run(["apt-get", "install", "-y", "-qq", package], check=False)
    if not find(playwright):
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False)


if __name__ == "__main__":
    with sync_playwright() as driver:
        _install(driver)
