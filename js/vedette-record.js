// @ts-check
// The element <vedette-record>. It has no static import, because `preview serve`
// serves this file alone: the engine is loaded only by an element with no `service`.

/** @import { Options, Renderer, Result } from "./index.js" */
/** @import { Failure } from "./vedette-record.js" */

/**
 * All that decides a display. Addresses are as the page gives them.
 * @typedef {object} Settings
 * @property {string} src
 * @property {string | null} service
 * @property {string | null} profile
 * @property {Record<string, string>} options Those that the engine and the service share.
 */

export class VedetteRecord extends HTMLElement {
  static observedAttributes = ["src", "service", "profile", "view", "marc", "encoding"];

  /** The settings of the latest update, as JSON. */
  #settings = "";
  #latest = new AbortController();
  /** The display, and the page's own children that it replaced.
   * @type {{ display: Element, own: Node[] } | undefined} */
  #shown;

  connectedCallback() {
    this.attributeChangedCallback();
  }

  attributeChangedCallback() {
    // The wait lets a script change several attributes for one update.
    queueMicrotask(() => this.#update());
  }

  /** @returns {Settings} */
  #readSettings() {
    /** @type {Record<string, string>} */
    const options = { lang: this.closest("[lang]")?.getAttribute("lang") || navigator.language, view: "full" };
    for (const name of ["view", "marc", "encoding"]) {
      const value = this.getAttribute(name);
      if (value) options[name] = value;
    }
    return { src: this.getAttribute("src") ?? "", service: this.getAttribute("service"), profile: this.getAttribute("profile"), options };
  }

  async #update() {
    const settings = this.#readSettings();
    if (!this.isConnected || JSON.stringify(settings) === this.#settings) return;
    this.#settings = JSON.stringify(settings);
    this.#latest.abort();
    const { signal } = (this.#latest = new AbortController());
    if (!settings.src) return this.#restore();
    try {
      const [{ output, diagnostics }] = await Promise.all([render(settings, signal), this.hasAttribute("unstyled") || loadStylesheet(), parsed()]);
      if (signal.aborted) return;
      this.#show(output);
      this.dispatchEvent(new CustomEvent("vedette-load", { bubbles: true, detail: { diagnostics } }));
    } catch (error) {
      if (signal.aborted) return;
      this.#restore();
      const event = new CustomEvent("vedette-error", { bubbles: true, cancelable: true, detail: error });
      if (this.dispatchEvent(event)) console.warn(`vedette-record ${settings.src}:`, error);
    }
  }

  /** @param {string} html From the engine or the service, which escape the record's text. */
  #show(html) {
    const { content } = Object.assign(document.createElement("template"), { innerHTML: html });
    const display = content.querySelector(".vedette-record:has(*)");
    if (!display) throw failure("nothing-to-show", "The record has nothing to show in this view.");
    this.#restore();
    this.#shown = { display, own: [...this.childNodes] };
    this.replaceChildren(content);
  }

  /** Puts the page's own children back, unless the page has replaced the display itself. */
  #restore() {
    if (this.#shown && this.contains(this.#shown.display)) this.replaceChildren(...this.#shown.own);
    this.#shown = undefined;
  }
}

/**
 * @param {Settings} settings
 * @param {AbortSignal} signal
 * @returns {Promise<Result>} The HTML of a record of which nothing was lost.
 */
async function render({ src, service, profile, options }, signal) {
  // Koha chooses the form by this header, and the other systems by the address.
  const record = request(src, { headers: { Accept: "application/marcxml+xml" }, signal }).then(response => response.arrayBuffer());
  if (service !== null) {
    const address = `${service.replace(/\/$/, "")}/v1/render?${new URLSearchParams({ ...options, format: "html" })}`;
    const response = await request(address, { method: "POST", body: await record, signal });
    return { output: await response.text(), diagnostics: [] };
  }
  const [renderer, bytes] = await Promise.all([rendererFor(profile, options), record]);
  const result = renderer.render(bytes, "html");
  const loss = result.diagnostics.find(diagnostic => diagnostic.lost);
  if (loss) throw Object.assign(failure("partly-readable", loss.message), { diagnostics: result.diagnostics });
  return result;
}

/**
 * Like fetch, but any failure is an error with a code: the service's own, if it gives one.
 * @param {string} address
 * @param {RequestInit} [init]
 */
async function request(address, init) {
  const response = await fetch(address, init).catch(cause => {
    throw failure("fetch-failed", `${address} could not be fetched: ${cause}`);
  });
  if (response.ok) return response;
  if (response.headers.get("Content-Type")?.startsWith("application/problem+json")) {
    const { code, detail } = await response.json();
    if (code) throw failure(code, detail);
  }
  throw failure("fetch-failed", `${address} answered with status ${response.status}.`);
}

/** @type {(code: string, message: string) => Failure} */
const failure = (code, message) => Object.assign(new Error(message), { code });

/** @type {Map<string, Promise<Renderer>>} */
const renderers = new Map();

/**
 * Elements with the same settings share a renderer, and so one fetch of the profile.
 * @param {string | null} profile
 * @param {Options} options
 * @returns {Promise<Renderer>}
 */
function rendererFor(profile, options) {
  const key = JSON.stringify([profile, options]);
  const renderer = renderers.get(key) ?? makeRenderer(profile, options).catch(error => {
    renderers.delete(key);
    throw error;
  });
  renderers.set(key, renderer);
  return renderer;
}

/** @type {typeof rendererFor} */
async function makeRenderer(profile, options) {
  const [{ createRenderer }, text] = await Promise.all([
    import("./index.js").catch(cause => {
      throw failure("no-engine", `The engine could not be loaded (${cause}). If this script is from preview serve, set the attribute service.`);
    }),
    profile ? request(profile).then(response => response.text()) : undefined,
  ]);
  return createRenderer({ ...options, profile: text });
}

/** @type {Promise<unknown> | undefined} */
let stylesheet;

/** Adds the stylesheet that lies beside this script. A record is shown even if that fails. */
function loadStylesheet() {
  return (stylesheet ??= new Promise(settle => {
    const href = new URL("./vedette.css", import.meta.url).href;
    // It comes first, so that the page's own rules win over its rules.
    document.head.prepend(Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload: settle, onerror: settle }));
  }));
}

/** Waits for the end of the page, before which an element may lack some of its children. */
function parsed() {
  return document.readyState === "loading" && new Promise(resolve => document.addEventListener("DOMContentLoaded", resolve));
}

// A page may load this script twice, from two addresses.
if (!customElements.get("vedette-record")) {
  customElements.define("vedette-record", VedetteRecord);
  // The language may change on any ancestor.
  new MutationObserver(() => {
    for (const element of document.querySelectorAll("vedette-record")) {
      if (element instanceof VedetteRecord) element.attributeChangedCallback();
    }
  }).observe(document, { subtree: true, attributeFilter: ["lang"] });
}
