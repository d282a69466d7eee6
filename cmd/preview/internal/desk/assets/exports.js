// What leaves the page: a display on the clipboard, and the catalogue as a PDF.

import { area } from "./editor.js";
import { post } from "./service.js";
import { tell, words } from "./words.js";

// deliver asks the service for the output of the whole text, and hands it over.
export async function deliver(button, path, parameters, handOver, done) {
  if (button.ariaDisabled === "true") return;
  if (!area.value.trim()) return tell(words("desk.nothing_yet"));
  button.ariaDisabled = true;
  const answer = post(path, { marc: document.getElementById("marc").value, ...parameters }, area.value);
  try {
    const [{ loss }] = await Promise.all([answer, handOver(answer.then(({ output }) => output))]);
    tell(loss ? `${done} ${loss}` : done);
  } catch (error) {
    tell(error.message);
  }
  button.ariaDisabled = null;
}

async function copy(output) {
  const text = output.then(blob => blob.text());
  try {
    // Safari lets a click write to the clipboard only at once, so it is given a promise.
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": text.then(t => new Blob([t], { type: "text/plain" })) })]);
  } catch {
    copyByCommand(await text);
  }
}

// copyByCommand serves a page that came over plain HTTP from another machine,
// which has no navigator.clipboard.
function copyByCommand(text) {
  const fill = event => {
    event.preventDefault();
    event.clipboardData.setData("text/plain", text);
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (!copied) throw new Error(words("desk.not_copied"));
}

// saveAs returns a way for deliver to hand an output over as a file.
export const saveAs = (name, type) => async output => {
  const href = URL.createObjectURL(new Blob([await output], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
};

for (const button of document.querySelectorAll("[data-copy]")) {
  const panel = button.closest("[data-view]");
  button.setAttribute("aria-describedby", panel.getAttribute("aria-labelledby"));
  button.onclick = () => deliver(button, "v1/render", { ...panel.dataset, format: button.dataset.copy }, copy, words("desk.copied"));
}

const catalog = document.getElementById("catalog");
const paper = /-(US|CA|MX)\b/.test(navigator.language) ? "letter" : "a4";
catalog.onclick = () => deliver(catalog, "v1/catalog", { format: "pdf", paper }, saveAs("catalogue.pdf", "application/pdf"), words("desk.downloaded"));
