// Prints the engine's size, the time it takes to start, and the time for one record.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { createRenderer } from "../index.js";
import { corpus, root } from "./tools.js";

/** @param {() => unknown} work */
async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const exported = readFileSync(join(corpus, "marc21-bib/gpo/covid19_online_records_20250428_1063_utf8.mrc"), "latin1");
const records = exported.split("\x1d").slice(0, -1).map(record => Buffer.from(`${record}\x1d`, "latin1"));

const first = await milliseconds(async () => (await createRenderer({ view: "full" })).render(records[0], "html"));
console.log(`to the first record: ${first.toFixed(0)} ms`);

for (const view of ["titles", "opac", "full"]) {
  const { render } = await createRenderer({ view });
  const passes = [];
  for (let i = 0; i < 9; i++) passes.push(await milliseconds(() => records.forEach(record => render(record, "html"))));
  console.log(`${view}: ${(passes.sort((a, b) => a - b)[4] / records.length).toFixed(3)} ms a record`);
}

const wasm = readFileSync(join(root, "js/vedette.wasm"));
console.log(`vedette.wasm: ${wasm.length} bytes, ${gzipSync(wasm, { level: 9 }).length} gzipped`);
