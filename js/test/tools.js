// What the tests share: the project's files, and the command to compare with.

import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

/** Real records, which are kept outside the project. */
export const corpus = join(root, "../shared/corpus");
export const needsCorpus = { skip: !existsSync(corpus) && "the corpus of real records is not in ../shared/corpus" };

/** A folder that lasts as long as the test file runs. */
export const scratch = mkdtempSync(join(tmpdir(), "vedette-js-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** @param {string} path From the project's root. */
export const read = path => readFileSync(join(root, path), "utf8");

/**
 * Returns what a program prints, and throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").ExecFileSyncOptions} [options]
 * @returns {string}
 */
export const run = (program, args, options) => execFileSync(program, args, { cwd: root, encoding: "utf8", stdio: "pipe", ...options });

/**
 * Builds a Go program once, and returns its path.
 * @param {string} folder
 */
export function built(folder) {
  const path = join(scratch, folder.replaceAll("/", "-") + ".exe");
  if (!existsSync(path)) run("go", ["build", "-o", path, `./${folder}`]);
  return path;
}

/**
 * Runs the command, in English unless the arguments say otherwise.
 * @param {string[]} args
 * @param {string | Uint8Array} input
 */
export function preview(args, input) {
  return spawnSync(built("cmd/preview"), ["--lang", "en", ...args], { input, encoding: "utf8", maxBuffer: 1 << 30 });
}

/**
 * Starts a Go server, and waits for the address that it prints.
 * @param {string} folder
 * @param {string[]} args
 * @returns {Promise<{ address: string, stop: () => void }>}
 */
export async function startServer(folder, args) {
  const server = spawn(built(folder), args, { cwd: root, stdio: ["ignore", "pipe", "ignore"] });
  for await (const line of createInterface(server.stdout)) {
    const address = line.match(/http:\/\/127\.0\.0\.1:\d+/)?.[0];
    if (address) return { address, stop: () => server.kill() };
  }
  throw new Error(`${folder} printed no address`);
}

/**
 * Returns the code blocks of a page of the manual, or of one of its sections.
 * @param {string} page
 * @param {string} language
 * @param {string} [heading]
 */
export function codeBlocks(page, language, heading) {
  const text = heading ? read(page).split(/^#+ /m).find(section => section.startsWith(`${heading}\n`)) : read(page);
  return [...text.matchAll(new RegExp("^```" + language + "\n(.*?)^```", "gms"))].map(match => match[1]);
}
