// Mends Streamlit's own frame round the page: its theme is made known to our styles, and its menu gets a name.

const MENU_BUTTONS = {
  ":--menu-opener": "Menu",
  ":--menu-closer": "Close the menu",
};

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
    for (const [selector, label] of Object.entries(MENU_BUTTONS)) {
      const button = app.querySelector(selector);
      if (button && button.getAttribute("aria-label") !== label) button.setAttribute("aria-label", label);
    }
  };
  new MutationObserver(name).observe(app, { childList: true, subtree: true });
  name();
}

const app = document.querySelector(":--app");
if (app) {
  followTheme(app);
  nameMenu(app);
}
