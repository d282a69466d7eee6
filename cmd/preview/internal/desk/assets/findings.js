// The list of what the checker found, and the applying of its fixes.

import * as editor from "./editor.js";
import { postForJSON } from "./service.js";
import { announce, tell, words } from "./words.js";

const list = document.getElementById("findings");
const heading = document.getElementById("findings-heading");
const summary = document.getElementById("summary");
const more = document.getElementById("more-findings");
const applyAll = document.getElementById("apply-all");
const mostListed = 200;

// checked is the text that the listed findings are about.
let checked;
// applied is what to say of a fix, together with the findings that remain after it.
let applied = "";
let announced;

// show lists the findings on a text. There are none to list if it could not be read.
export function show(text, findings) {
  const focused = [...list.children].findIndex(item => item.contains(document.activeElement));
  checked = text;
  list.replaceChildren(...(findings ?? []).slice(0, mostListed).map(item));
  more.hidden = !(findings?.length > mostListed);
  more.textContent = more.hidden ? "" : words("desk.more_findings", { value: mostListed });
  editor.mark(findings ?? []);
  sumUp(findings);

  // A hidden button would drop the keyboard's focus.
  const fixable = findings?.some(finding => finding.fix && finding.line);
  if (!fixable && document.activeElement === applyAll) heading.focus();
  applyAll.hidden = !fixable;

  // After a fix, the keyboard finds the next one where the last one was.
  if (focused >= 0) {
    const next = list.children[focused] ?? list.lastElementChild;
    (next?.querySelector(".apply") ?? next?.querySelector("button.place") ?? heading).focus();
  }
}

// reportWithNextFindings says what a fix did, once it is known what remains.
export function reportWithNextFindings(sentence) {
  applied = sentence + " ";
}

function sumUp(findings) {
  const count = severity => findings?.filter(finding => finding.severity === severity).length;
  const errors = count("error"), warnings = count("warning");
  const parts = [
    errors && words("desk.errors", { value: errors }),
    warnings && words("desk.warnings", { value: warnings }),
    findings?.length === 0 && words("desk.clean"),
  ].filter(Boolean);
  summary.textContent = parts.join(" · ");
  summary.className = errors ? "error" : warnings ? "warning" : "clean";

  // Typing is interrupted only by news.
  const news = parts.join(". ");
  if (applied) tell(applied + news);
  else if (news && announced !== undefined && news !== announced) announce(summary);
  [announced, applied] = [news, ""];
}

function item(finding, index) {
  const element = document.getElementById("finding").content.firstElementChild.cloneNode(true);
  const part = name => element.querySelector(`.${name}`);
  element.className = finding.severity;
  part("severity").textContent = words(finding.severity === "error" ? "desk.error" : "desk.warning");
  part("code").textContent = finding.code;
  Object.assign(part("message"), { id: `message-${index}`, textContent: finding.message });

  const place = [finding.tag, finding.line ? words("desk.line", { value: finding.line }) : words("desk.record", { value: finding.position })];
  part("place").textContent = place.filter(Boolean).join(", ");
  part("place").onclick = () => editor.goToLine(finding.line);
  if (!finding.line) part("place").replaceWith(part("place").textContent);

  Object.assign(part("fix"), { id: `fix-${index}`, textContent: finding.fix });
  part("apply").setAttribute("aria-describedby", `message-${index} fix-${index}`);
  part("apply").onclick = () => apply(finding).catch(error => tell(error.message));
  if (!finding.line) part("apply").remove();
  if (!finding.fix) part("remedy").remove();
  return element;
}

async function apply({ line, fix, tag }) {
  const text = checked;
  const rest = editor.lines().slice(line - 1);
  const lines = rest.slice(0, rest.includes("") ? rest.indexOf("") : undefined);
  // A line number, and a fix, hold only for the text that was checked.
  const isCurrent = () => editor.area.value === text;
  const edit = isCurrent() && await postForJSON("desk/mend", {}, JSON.stringify({ lines, fix }));
  if (!isCurrent()) return tell(words("desk.changed"));
  reportWithNextFindings(words("desk.applied", { value: tag }));
  editor.replaceLines(line, edit.replaced, edit.lines.join("\n"));
}
