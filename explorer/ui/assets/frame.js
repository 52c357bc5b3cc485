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

/** A panel that failed on the server is an error here too, which the console and the tests then see. */
function reportFaults(/** @type {Element} */ app) {
  const faults = app.getElementsByClassName("ux-fault");
  const reported = new WeakSet();
  new MutationObserver(() => {
    for (const fault of faults) {
      if (!reported.has(fault)) reportError(new Error(fault.textContent ?? ""));
      reported.add(fault);
    }
  }).observe(app, { childList: true, subtree: true });
}

const app = document.querySelector(":--app");
if (app) {
  followTheme(app);
  nameMenu(app);
  reportFaults(app);
}
