// What the page says: its messages, which the service put in it, and its status line.

const messages = new Map([...document.getElementById("words").content.children].map(data => [data.value, data.textContent]));

export const language = document.documentElement.lang;

export function words(id, values = {}) {
  return messages.get(id).replace(/\{(name|value)\}/g, (_, key) => values[key]?.toLocaleString(language) ?? "");
}

const status = document.getElementById("status");
const news = document.getElementById("news");
let fading;

// A new node is read out even if its words are the same as the last.
const newNode = text => Object.assign(document.createElement("span"), { textContent: text });

// tell gives the outcome of an action, for a few seconds.
export function tell(text) {
  status.replaceChildren(newNode(text));
  clearTimeout(fading);
  fading = setTimeout(() => status.replaceChildren(), 2000 + 40 * text.length);
}

const changed = new Set();
let pause;

// announce has a screen reader say what an element holds. It waits for a pause in
// the typing, since a field that is half typed is always at fault.
export function announce(element) {
  changed.add(element);
  postpone();
}

function postpone() {
  clearTimeout(pause);
  pause = setTimeout(() => {
    if (changed.size > 0) news.replaceChildren(newNode([...changed].map(element => element.textContent).join(" ")));
    changed.clear();
  }, 900);
}

addEventListener("input", postpone);

const mostNotes = 5;

// list shows the first of some notes in a list, which is hidden while there are none.
export function list(element, notes) {
  const lines = notes.length > mostNotes ? [...notes.slice(0, mostNotes), words("desk.more_notes")] : notes;
  element.replaceChildren(...lines.map(line => Object.assign(document.createElement("li"), { textContent: line })));
  element.hidden = lines.length === 0;
}
