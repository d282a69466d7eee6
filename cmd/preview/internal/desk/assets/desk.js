// The desk: each change of the text is sent to the service, and its answers are shown.

import * as editor from "./editor.js";
import "./exports.js";
import * as files from "./files.js";
import * as findings from "./findings.js";
import "./mending.js";
import * as pager from "./pager.js";
import { postForText } from "./service.js";
import { announce, list, words } from "./words.js";

const { area } = editor;
const [marc, problems, retype] = ["marc", "problems", "retype"].map(id => document.getElementById(id));
const panels = [...document.querySelectorAll("[data-view]")];
const examples = [...document.querySelectorAll("[data-example]")];

// latest makes a task abandon its last run when it is run again, so that a late
// answer never overwrites a newer one. The task returns the way to show its result.
function latest(task) {
  let run;
  return async () => {
    run?.abort();
    const { signal } = (run = new AbortController());
    const show = await task(signal);
    if (!signal.aborted) show();
  };
}

// ask resolves to an output, or to why there is none.
async function ask(path, parameters, text, signal) {
  if (!text.trim()) return {};
  return postForText(path, { marc: marc.value, ...parameters }, text, signal).catch(error => ({ error }));
}

const draw = latest(async signal => {
  const text = pager.excerpt(area.value);
  const answers = await Promise.all(panels.map(panel => ask("v1/render", { ...panel.dataset, format: "html" }, text, signal)));
  return () => {
    panels.forEach((panel, i) => fill(panel.querySelector(".display"), answers[i]));
    pager.reveal();
    nameFormat();
  };
});

const shown = new WeakMap();

function fill(display, { text: html = "", error }) {
  // What is wrong with the text is reported among the findings; what is wrong with the service, here.
  display.dataset.empty = error?.status >= 500 ? error.message : words("desk.empty");
  if (shown.get(display) === html) return;
  shown.set(display, html);
  // The service has escaped the records' text.
  display.innerHTML = html;
  for (const record of display.querySelectorAll(".vedette-record:not(:has(.vedette-item))")) record.hidden = true;
  for (const link of display.querySelectorAll("a")) link.target = "_blank";
  if (!display.textContent.trim()) display.replaceChildren();
  // Several records scroll inside their panel, which the keyboard must then reach.
  const several = display.querySelectorAll(".vedette-record").length > 1;
  if (display.classList.toggle("several", several)) display.tabIndex = 0;
  else display.removeAttribute("tabindex");
}

// nameFormat says in the list of formats which one was detected.
function nameFormat() {
  const formats = new Set([...document.querySelectorAll(".display [data-format]")].map(record => record.dataset.format));
  const detected = marc.value === "auto" && formats.size === 1 && [...marc.options].find(option => formats.has(option.value));
  marc.options[0].text = detected ? words("desk.detected_as", { name: detected.text }) : words("desk.detected");
}

const check = latest(async signal => {
  const text = area.value;
  const [checked, read] = await Promise.all([ask("v1/check", { format: "json" }, text, signal), ask("desk/typed", {}, text, signal)]);
  return () => {
    const notes = checked.error ? [checked.error.message] : JSON.parse(read.text ?? "{}").notes ?? [];
    if (notes.length > 0 && problems.hidden) announce(problems);
    list(problems, notes);
    findings.show(text, checked.text?.split("\n").filter(Boolean).map(line => JSON.parse(line)));
  };
});

function refresh() {
  retype.hidden = !pager.isMarkup(area.value);
  for (const button of examples) button.ariaCurrent = button.dataset.example === area.value ? "true" : null;
  pager.followCaret();
  draw();
  check();
}

// The text is kept for this tab only, across a reload or a change of language.
// A browser may forbid storage, or find the text too long for it.
function keep() {
  try {
    sessionStorage.removeItem("vedette");
    sessionStorage.setItem("vedette", JSON.stringify({ text: area.value, format: marc.value }));
  } catch {}
}

function kept() {
  try {
    return JSON.parse(sessionStorage.getItem("vedette"));
  } catch {
    return null;
  }
}

function start(text) {
  files.forget();
  marc.value = "auto";
  editor.replaceAll(text);
  refresh();
}

let pause;
area.addEventListener("input", () => {
  clearTimeout(pause);
  pause = setTimeout(refresh, area.value.length > 100_000 ? 400 : 60);
});
marc.onchange = refresh;
document.getElementById("full").onchange = ({ target }) => {
  target.closest("[data-view]").dataset.view = target.checked ? "full" : "opac";
  draw();
};
pager.onTurn(draw);
for (const button of examples) button.onclick = () => start(button.dataset.example);
document.getElementById("undo").onclick = editor.undo;
document.getElementById("clear").onclick = () => {
  start("");
  area.focus();
};
addEventListener("pagehide", keep);

const { text, format } = kept() ?? { text: examples[0].dataset.example, format: "auto" };
[area.value, marc.value] = [text, format];
area.setSelectionRange(0, 0);
editor.colour();
refresh();
