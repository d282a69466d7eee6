// @ts-check
// Mending all the records at once: in the text, or as a file to download.

import * as editor from "./editor.js";
import { deliver, saveAs } from "./exports.js";
import { reportWithNextFindings } from "./findings.js";
import { postForJSON } from "./service.js";
import { tell, words } from "./words.js";

const applyAll = /** @type {HTMLButtonElement} */ (document.getElementById("apply-all"));
const download = /** @type {HTMLButtonElement} */ (document.getElementById("download"));
const form = /** @type {HTMLSelectElement} */ (document.getElementById("form"));
const marc = /** @type {HTMLSelectElement} */ (document.getElementById("marc"));

async function applyAllFixes() {
  const before = editor.area.value;
  /** @type {{ text: string, fields: number }} */
  const { text, fields } = await postForJSON("desk/fix", { marc: marc.value }, before);
  if (editor.area.value !== before) return tell(words("desk.changed"));
  if (fields === 0) return tell(words("desk.none_applied"));
  reportWithNextFindings(words("desk.all_applied", { value: fields }));
  // One edit, so that one undo takes all the fixes back.
  editor.replaceAll(text);
}

applyAll.onclick = async () => {
  if (applyAll.ariaDisabled === "true") return;
  applyAll.ariaDisabled = "true";
  await applyAllFixes().catch(error => tell(error.message));
  applyAll.ariaDisabled = null;
};

download.onclick = () => {
  const name = words("desk.mended_file") + form.selectedOptions[0].dataset.extension;
  deliver(download, "desk/mended", { format: form.value }, saveAs(name, "application/octet-stream"), words("desk.mended_ready"));
};
