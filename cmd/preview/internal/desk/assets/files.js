// Records that come as files or as markup, and become typed text.

import * as editor from "./editor.js";
import { postForJSON } from "./service.js";
import { list, tell, words } from "./words.js";

const [picker, notes, encoding, encodingChoice] = ["file", "file-notes", "encoding", "encoding-choice"].map(id => document.getElementById(id));

// opened are the last files, kept to be read again in another encoding.
let opened = [];
let reading;

async function read(files) {
  reading?.abort();
  const { signal } = (reading = new AbortController());
  const before = editor.area.value;
  const parameters = { marc: document.getElementById("marc").value, encoding: encoding.value };
  const texts = [], remarks = [];
  for (const file of files) {
    const named = remark => (file.name ? words("desk.about_file", { name: file.name, value: remark }) : remark);
    try {
      const answer = await postForJSON("desk/typed", parameters, file, signal);
      texts.push(answer.text);
      remarks.push(...(answer.notes ?? []).map(named));
    } catch (error) {
      remarks.push(named(error.message));
    }
  }
  if (signal.aborted) return;
  if (editor.area.value !== before) return tell(words("desk.changed"));

  list(notes, remarks);
  [opened, encodingChoice.hidden] = [files, !files[0].name];
  if (texts.length > 0) editor.replaceAll(texts.join("\n"));
  tell(texts.length === 0 ? remarks[0] : words(remarks.length > 0 ? "desk.opened_with_notes" : "desk.opened"));
}

function open(files) {
  encoding.value = "";
  if (files.length > 0) read([...files]);
}

// forget removes the remarks on the last files, when other records take their place.
export function forget() {
  reading?.abort();
  list(notes, []);
  [opened, encodingChoice.hidden] = [[], true];
}

document.getElementById("open").onclick = () => picker.click();
picker.onchange = () => {
  open(picker.files);
  picker.value = "";
};
encoding.onchange = () => read(opened);
document.getElementById("retype").onclick = () => {
  editor.area.focus();
  open([new Blob([editor.area.value])]);
};

// A file may be dropped anywhere: beside the text, a browser would leave the page for it.
const hasFiles = event => event.dataTransfer?.types.includes("Files");
const showDropZone = on => document.body.classList.toggle("dragging", on);
addEventListener("dragover", event => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  showDropZone(true);
});
addEventListener("dragleave", event => event.relatedTarget || showDropZone(false));
addEventListener("drop", event => {
  showDropZone(false);
  if (!hasFiles(event)) return;
  event.preventDefault();
  open(event.dataTransfer.files);
});
editor.area.addEventListener("paste", event => {
  // A word processor puts a picture of the text beside the text itself.
  if (event.clipboardData.files.length === 0 || event.clipboardData.types.includes("text/plain")) return;
  event.preventDefault();
  open(event.clipboardData.files);
});
