// Which records are displayed. A long text shows a few at a time, and follows the caret.

import { area } from "./editor.js";
import { announce, words } from "./words.js";

const perPage = 10;
const [pager, range, previous, next] = ["pager", "range", "previous", "next"].map(id => document.getElementById(id));
// current is the record that the caret is in, or the first of a page that was turned to.
let page = 0, current = 0;
// turnedAt is the text and caret when a button last turned the page. That page stays until either changes.
let turnedAt;

// isMarkup is true of MARCXML, JSON and ISO 2709, whose fields are not lines.
export const isMarkup = text => /^\s*(<|\{|\[\s*\{)/.test(text) || text.includes("\x1e");

// starts returns where each record begins: after a blank line, at a leader, or
// where Aleph's number changes.
function starts(text) {
  if (isMarkup(text)) return [0];
  const found = [];
  let inRecord = false, number;
  for (const { 0: line, index } of text.matchAll(/^.*$/gm)) {
    const aleph = line.match(/^\d{9}(?= )/)?.[0];
    if (line.trim() && (!inRecord || aleph !== number || /^=?LDR\s/.test(line))) found.push(index);
    [inRecord, number] = [line.trim() !== "", aleph];
  }
  return found;
}

// excerpt returns the records of the current page.
export function excerpt(text) {
  const records = starts(text);
  const last = Math.max(0, Math.ceil(records.length / perPage) - 1);
  page = Math.min(page, last);
  const first = page * perPage;
  pager.hidden = last === 0;
  range.textContent = words("desk.range", { name: `${first + 1}–${Math.min(first + perPage, records.length)}`, value: records.length });
  // A disabled button would drop the keyboard's focus.
  previous.ariaDisabled = page === 0;
  next.ariaDisabled = page === last;
  return text.slice(records[first], records[first + perPage]);
}

// followCaret turns to the page of the caret, and reports whether that is another.
export function followCaret() {
  if (turnedAt?.caret === area.selectionStart && turnedAt.text === area.value) return false;
  turnedAt = undefined;
  const before = page;
  current = Math.max(0, starts(area.value).findLastIndex(start => start <= area.selectionStart));
  page = Math.floor(current / perPage);
  return page !== before;
}

// reveal scrolls each display of several records to the current one.
export function reveal() {
  for (const display of document.querySelectorAll(".several")) {
    display.scrollTop = display.querySelectorAll(".vedette-record")[current % perPage]?.offsetTop ?? display.scrollTop;
  }
}

export function onTurn(redraw) {
  for (const [button, step] of [[previous, -1], [next, 1]]) {
    button.onclick = () => {
      if (button.ariaDisabled === "true") return;
      page += step;
      current = page * perPage;
      turnedAt = { caret: area.selectionStart, text: area.value };
      redraw();
      announce(range);
    };
  }
  area.addEventListener("click", () => (turnedAt = undefined));
  for (const event of ["click", "keyup", "select"]) {
    area.addEventListener(event, () => (followCaret() ? redraw() : reveal()));
  }
}
