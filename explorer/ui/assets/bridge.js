// On every page: owns the text, and sends clicks on our own HTML to the server.

const NARROW = matchMedia("(max-width: 640px)");

// New results replace the HTML, which would shut whatever the student had opened.
function rememberFoldings() {
  const chosen = new Map();
  document.addEventListener("click", ({ target }) => {
    const folding = target.closest(".ux-folding > summary")?.parentElement;
    if (!folding) return;
    folding.restored = true;
    chosen.set(folding.dataset.title, !folding.open);
  });
  new MutationObserver(() => {
    for (const folding of chosen.size ? document.querySelectorAll(".ux-folding") : []) {
      if (!folding.restored) folding.open = chosen.get(folding.dataset.title) ?? folding.open;
      folding.restored = true;
    }
  }).observe(document.body, { childList: true, subtree: true });
}

function start() {
  const text = new SharedText();
  const act = (message) => {
    text.flush();
    text.send("action", message);
  };
  document.addEventListener("click", ({ target }) => {
    const message = target.closest("[data-action]")?.dataset.action;
    if (message) act(JSON.parse(message));
  });
  addEventListener("beforeunload", (event) => {
    text.save();
    // Text too large for the tab's storage would be lost, so the browser asks first.
    if (text.isSaved === false) event.preventDefault();
  });
  addEventListener("pagehide", () => text.save());
  NARROW.addEventListener("change", () => act({ do: "resize", narrow: NARROW.matches }));
  watchGraphs(act);
  rememberFoldings();
  return text;
}

export default function ({ data, setTriggerValue }) {
  if (!window.unitsText) {
    window.unitsText = start();
    document.dispatchEvent(new Event("ux-text-ready"));
  }
  window.unitsText.receive(data, setTriggerValue);
  if (data.narrow !== NARROW.matches) setTriggerValue("action", { do: "resize", narrow: NARROW.matches });
}
