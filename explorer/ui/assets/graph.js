// Sizes, zooms and pans the Graphviz chart, and saves it as SVG.

const CHART = ".st-key-graph .stGraphVizChart";
// In pixels for each Graphviz point. Any smaller is hard to read, so the graph scrolls instead.
const READABLE = 0.92;
const LARGEST = 1.45;

function fitted(chart, box) {
  return Math.min((chart.clientWidth - 12) / box.width, (chart.clientHeight - 12) / box.height);
}

function setZoom(chart, zoom) {
  const box = chart.querySelector("svg")?.viewBox.baseVal;
  if (!box?.width) return;
  const largest = chart.closest(".st-key-presenter") ? 2.2 : LARGEST;
  const fit = Math.min(fitted(chart, box), largest);
  const scale = zoom === "fit" ? fit : (zoom ?? Math.max(fit, READABLE));
  const centre = [
    (chart.scrollLeft + chart.clientWidth / 2) / chart.scrollWidth,
    (chart.scrollTop + chart.clientHeight / 2) / chart.scrollHeight,
  ];
  chart.zoom = zoom;
  chart.scale = scale;
  chart.style.setProperty("--width", `${Math.floor(box.width * scale)}px`);
  chart.style.setProperty("--height", `${Math.floor(box.height * scale)}px`);
  chart.scrollLeft = centre[0] * chart.scrollWidth - chart.clientWidth / 2;
  chart.scrollTop = centre[1] * chart.scrollHeight - chart.clientHeight / 2;
}

function reveal(chart, part) {
  if (!part) return;
  const [outer, inner] = [chart.getBoundingClientRect(), part.getBoundingClientRect()];
  if (inner.left < outer.left || inner.right > outer.right) {
    chart.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    chart.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
}

// Graphviz has no fonts here, so it guesses at the width of text and sets some off centre.
function centreLabels(svg) {
  for (const node of svg.querySelectorAll("g.node:not(.ux-rank)")) {
    // Read from the outline's numbers, as measuring it would lay out the whole page first.
    const shape = node.querySelector("path, polygon, ellipse");
    const outline = shape.getAttribute("d") ?? shape.getAttribute("points") ?? `${shape.getAttribute("cx")},`;
    const xs = outline.match(/-?[\d.]+(?=,)/g).map(Number);
    for (const text of node.querySelectorAll("text")) {
      text.setAttribute("text-anchor", "middle");
      text.setAttribute("x", (Math.min(...xs) + Math.max(...xs)) / 2);
    }
  }
}

function onRedraw(chart) {
  const svg = chart.querySelector("svg");
  const picture = svg?.querySelector("g.graph:has(g.node)");
  if (!picture || picture === chart.picture) return;
  centreLabels(svg);
  if (!chart.picture) new ResizeObserver(() => setZoom(chart, chart.zoom)).observe(chart);
  chart.picture = picture;
  chart.tabIndex = 0;
  requestAnimationFrame(() => {
    setZoom(chart, chart.zoom);
    reveal(chart, chart.querySelector(".ux-selected") ?? chart.querySelector(".ux-broken"));
  });
}

function saveSvg() {
  const svg = document.querySelector(`${CHART} svg`);
  if (!svg) return;
  const copy = svg.cloneNode(true);
  copy.style.background = "#fff";
  const file = new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: "units.svg" });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
}

function watchGraphs(act) {
  new MutationObserver(() => document.querySelectorAll(CHART).forEach(onRedraw)).observe(document.body, {
    childList: true,
    subtree: true,
  });
  document.querySelectorAll(CHART).forEach(onRedraw);

  let dragged = 0;
  document.addEventListener("pointerdown", () => (dragged = 0));
  document.addEventListener("pointermove", (event) => {
    const chart = event.buttons === 1 && event.pointerType === "mouse" && event.target.closest?.(`${CHART} svg`)?.parentElement;
    if (!chart) return;
    dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
    chart.scrollBy(-event.movementX, -event.movementY);
  });
  // Graphviz's tooltips would show our internal names.
  document.addEventListener("pointerover", (event) => {
    event.target.closest?.(`${CHART} svg`)?.querySelectorAll("title").forEach((title) => (title.textContent = ""));
  });

  document.addEventListener("click", ({ target }) => {
    const panel = target.closest(".st-key-graph");
    const chart = panel?.querySelector(".stGraphVizChart");
    const how = target.closest("[data-zoom]")?.dataset.zoom;
    const node = target.closest("g.node");
    if (target.closest(".ux-save-svg")) saveSvg();
    if (chart && how) {
      const scale = chart.scale * (how === "in" ? 1.3 : 1 / 1.3);
      setZoom(chart, how === "fit" ? "fit" : Math.min(Math.max(scale, 0.05), 5));
    }
    if (chart && node && dragged < 6) {
      const { labels, click } = panel.querySelector(".ux-graph-bar").dataset;
      const label = JSON.parse(labels)[node.id];
      if (label) act({ ...JSON.parse(click), label });
    }
  });

  document.addEventListener("ux-lit", ({ detail }) => {
    const chart = document.querySelector(CHART);
    if (chart && detail.moved && detail.selector) reveal(chart, chart.querySelector(detail.selector));
  });
}
