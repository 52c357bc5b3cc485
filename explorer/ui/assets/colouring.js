// Colours XML, one line at a time. render/markup.py does the same for read-only listings.

import { escaped } from "./dom.js";

const ROLES = ["prefix", "exponent", "multiplier"];
const TOKEN = /<!--|<\/?[\w:.-]+|\/?>|(?<![\w:.-])([\w:.-]+)=("[^"<]*"|'[^'<]*')/g;
const LONGEST_COLOURED = 3000;

function span(style, text) {
  return `<span class="ux-${style}">${escaped(text)}</span>`;
}

// `state.inComment` carries over from line to line.
export function colourLine(line, state) {
  if (line.length > LONGEST_COLOURED) return escaped(line);
  let html = "";
  let position = 0;
  while (position < line.length) {
    if (state.inComment) {
      const close = line.indexOf("-->", position);
      const end = close < 0 ? line.length : close + 3;
      html += span("comment", line.slice(position, end));
      state.inComment = close < 0;
      position = end;
      continue;
    }
    TOKEN.lastIndex = position;
    const token = TOKEN.exec(line);
    html += escaped(line.slice(position, token?.index));
    if (!token) break;
    const [whole, attribute, value] = token;
    state.inComment = whole === "<!--";
    position = token.index + (state.inComment ? 0 : whole.length);
    if (ROLES.includes(attribute)) html += span(attribute, whole);
    else if (attribute) html += span("attribute", `${attribute}=`) + span("value", value);
    else if (!state.inComment) html += span("tag", whole);
  }
  return html;
}
