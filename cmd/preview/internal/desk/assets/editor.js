// The text of the records: a plain text area, with a coloured copy behind it.

export const area = /** @type {HTMLTextAreaElement} */ (document.getElementById("text"));
const highlight = document.getElementById("highlight");

// Beyond these sizes, colouring would slow the typing, and a browser takes
// seconds to insert text in a way that it can undo.
const mostColoured = 60_000;
const mostInserted = 20_000;

// These are the line ends that the MARC reader counts.
const lineEnd = /[\n\f\v\u0085\u2028\u2029]/;

export const lines = () => area.value.split(lineEnd);

// offsets returns where some lines, counted from 1, start and end.
function offsets(line, count) {
  const all = lines();
  const start = all.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  return [start, start + all.slice(line - 1, line - 1 + count).join("\n").length];
}

export function goToLine(line) {
  const [start, end] = offsets(line, 1);
  // A text area scrolls to its caret only as it gains the focus.
  area.blur();
  area.setSelectionRange(start, start);
  area.focus();
  area.setSelectionRange(start, end);
}

export function replaceLines(line, count, text) {
  replace(...offsets(line, count), text);
}

export function replaceAll(text) {
  replace(0, area.value.length, text);
  area.setSelectionRange(0, 0);
  area.scrollTop = 0;
}

// overwritten is the last change that the browser's own history could not take.
let overwritten;

function replace(start, end, text) {
  const before = area.value;
  if (before.slice(start, end) === text) return;
  inArea(() => {
    area.setSelectionRange(start, end);
    // execCommand is deprecated, but nothing else adds to the history of Ctrl+Z.
    if (text.length <= mostInserted && document.execCommand(text ? "insertText" : "delete", false, text)) return;
    set(before.slice(0, start) + text + before.slice(end));
    overwritten = { before, after: area.value };
  });
}

function set(text) {
  area.value = text;
  area.dispatchEvent(new Event("input"));
}

export function undo() {
  if (overwritten?.after === area.value) {
    set(overwritten.before);
    overwritten = undefined;
  } else {
    inArea(() => document.execCommand("undo"));
  }
}

// inArea gives the text area the focus for one edit, without raising a phone's keyboard.
function inArea(edit) {
  const focused = document.activeElement;
  area.inputMode = "none";
  area.focus({ preventScroll: true });
  edit();
  if (focused !== area) {
    area.blur();
    focused?.focus({ preventScroll: true });
  }
  area.inputMode = "";
}

// mark shades the lines that have findings, an error's shade over a warning's.
export function mark(findings) {
  for (const row of highlight.children) row.className = "";
  for (const { line, severity } of findings) highlight.children[line - 1]?.classList.add(severity);
}

export function colour() {
  const plain = area.value.length > mostColoured || lineEnd.test(area.value.replaceAll("\n", ""));
  area.classList.toggle("highlighted", !plain);
  const texts = plain ? [] : lines();
  const rows = [...highlight.children];
  const sameCount = rows.length === texts.length;
  if (!sameCount) highlight.replaceChildren(...texts.map(colouredRow));
  for (const [i, row] of sameCount ? rows.entries() : []) {
    if (row.textContent !== texts[i]) row.replaceChildren(...colouredRow(texts[i]).childNodes);
  }
  highlight.scrollTop = area.scrollTop;
}

function colouredRow(text) {
  const row = document.createElement("div");
  const [tag] = text.match(/^\s*=?(\d{3}|LDR)\b/) ?? [""];
  const span = (className, textContent) => Object.assign(document.createElement("span"), { className, textContent });
  const pieces = text.slice(tag.length).split(text.match(/[‡ǂ]/) ? /([‡ǂ]\w)/ : /(\$\$?\w)/);
  row.append(span("tag", tag), ...pieces.map((piece, i) => (i % 2 ? span("delimiter", piece) : piece)));
  return row;
}

area.addEventListener("input", colour);
area.addEventListener("scroll", () => (highlight.scrollTop = area.scrollTop));

// Ctrl+Z undoes a fix or an opened file from wherever the focus has stayed.
document.addEventListener("keydown", event => {
  const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === "z";
  if (isUndo && (event.target !== area || overwritten?.after === area.value)) {
    event.preventDefault();
    undo();
  }
});
