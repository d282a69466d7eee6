// The calls to the service. Addresses are relative, so that a proxy may serve the
// page under any path.

import { language, words } from "./words.js";

// ServiceError is a problem that the service answered with, or its failure to answer.
class ServiceError extends Error {}

// post resolves to the output and, if part of the body was left out of it, to a
// sentence that says so.
export async function post(path, parameters, body, signal) {
  const query = new URLSearchParams({ lang: language, ...parameters });
  try {
    const response = await fetch(`${path}?${query}`, { method: "POST", body, signal });
    if (response.ok) return { output: await response.blob() };
    const problem = await response.json();
    if (problem.code !== "partly-readable") throw Object.assign(new ServiceError(problem.detail), { status: problem.status });
    const output = problem.output ?? Uint8Array.from(atob(problem.output_base64), c => c.charCodeAt(0));
    return { output: new Blob([output]), loss: problem.detail };
  } catch (error) {
    throw error instanceof ServiceError || signal?.aborted ? error : new ServiceError(words("desk.unreachable"));
  }
}

export async function postForText(...request) {
  const { output, loss } = await post(...request);
  return { text: await output.text(), loss };
}

export async function postForJSON(...request) {
  return JSON.parse((await postForText(...request)).text);
}
