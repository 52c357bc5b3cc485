// Mends Streamlit's own frame round the page: its theme is made known to our styles, and its menu gets a name.

/** The theme may have been chosen in the app's menu, so the system's own is not enough. */
function followTheme(/** @type {Element} */ app) {
  const read = () => {
    document.documentElement.dataset.theme = getComputedStyle(app).colorScheme;
  };
  new MutationObserver(read).observe(app, { attributeFilter: ["class"] });
  read();
}

function nameMenu(/** @type {Element} */ app) {
  const name = () => {
    const button = app.querySelector(":--menu-opener");
    if (button && button.getAttribute("aria-label") !== "Menu") button.setAttribute("aria-label", "Menu");
  };
  new MutationObserver(name).observe(app, { childList: true, subtree: true });
  name();
}

const app = document.querySelector(":--app");
if (app) {
  followTheme(app);
  nameMenu(app);
}
