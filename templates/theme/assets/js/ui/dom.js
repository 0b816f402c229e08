// Making elements. Text always goes in as text: nothing on this site assigns HTML.
import { LoadError } from "../errors.js";

/**
 * @template {Element} Made
 * @param {Made} node
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children.flat().filter((child) => child !== null && child !== false && child !== undefined));
  return node;
}

/**
 * Make an HTML element.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export const element = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/**
 * Make an SVG element.
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export const shape = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/**
 * Return an element that the page's template is known to hold.
 * @param {string} id
 */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`This page has no element #${id}.`);
  return found;
}

/** @param {string} id */
export const formById = (id) => /** @type {HTMLFormElement} */ (byId(id));

/**
 * Return a form's input, select or text area by its name.
 * @param {HTMLFormElement} form
 * @param {string} name
 */
export const control = (form, name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

/**
 * Call `listener` with the value of each button that is clicked within a container.
 * @param {HTMLElement} container
 * @param {(value: string) => void} listener
 */
export function onButton(container, listener) {
  container.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement) listener(target.value);
  });
}

/**
 * Like onButton, for buttons that save a file. A double click saves once, and so do clicks while `save` is at work.
 * @param {HTMLElement} container
 * @param {(value: string) => unknown} save
 */
export function onDownload(container, save) {
  const saving = new Set();
  container.addEventListener("click", async ({ target, detail: clicks }) => {
    if (!(target instanceof HTMLButtonElement) || clicks > 1 || saving.has(target)) return;
    saving.add(target);
    try {
      await save(target.value);
    } finally {
      saving.delete(target);
    }
  });
}

/** @param {unknown} error Whatever was thrown. */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/**
 * @param {string} href
 * @param {...(Child | Child[])} children
 */
export const link = (href, ...children) => element("a", { href }, ...children);

/**
 * Return a number with its noun, such as "1,024 classes".
 * @param {number} count
 * @param {string} one
 */
export const counted = (count, one, many = `${one}s`) => `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

/** @param {Element} table */
export const scrollable = (table) =>
  element("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Table" }, table);

/**
 * Return a JSON value as a reader would write it.
 * @param {unknown} value
 * @returns {string}
 */
export function shown(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value))
    return value.map((item) => (Array.isArray(item) ? JSON.stringify(item) : shown(item))).join(", ") || "none";
  if (value === null || value === undefined) return "none";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/**
 * Offer some content as a file to save.
 * @param {string} name
 * @param {BlobPart} content
 * @param {string} type
 */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Return where a pointer is within a square element, from 0 to 1 each way.
 * @param {MouseEvent} event
 * @param {Element} node
 */
export function pointerPlace(event, node) {
  const box = node.getBoundingClientRect();

  /** @param {number} value */
  const inside = (value) => Math.min(0.9999, Math.max(0, value));
  return [inside((event.clientX - box.left) / box.width), inside((event.clientY - box.top) / box.height)];
}

/** The name of the scripts' folder. The hash in it covers the libraries too. */
const EDITION = new URL("..", import.meta.url).pathname.split("/").at(-2);
const scripts = new Map();

/**
 * Load a classic script, once. If that fails, the next call tries again.
 * @param {string} src
 * @returns {Promise<unknown>}
 */
export function loadScript(src) {
  if (!scripts.has(src)) {
    const loading = new Promise((onload, onerror) => {
      document.head.append(Object.assign(element("script", { src: `${src}?v=${EDITION}` }), { onload, onerror }));
    });
    const forget = () => {
      scripts.delete(src);
      throw new LoadError("A part of this page could not be loaded.");
    };
    scripts.set(src, loading.catch(forget));
  }
  return scripts.get(src);
}
