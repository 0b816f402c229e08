// Making elements. Text always goes in as text: nothing on this site assigns HTML.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat().filter((child) => child !== null && child !== false && child !== undefined));
  return node;
}

export const element = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const shape = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const byId = (id) => document.getElementById(id);
export const link = (href, ...children) => element("a", { href }, ...children);
export const counted = (count, one, many = `${one}s`) => `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

export const scrollable = (table) =>
  element("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Table" }, table);

/** Return a JSON value as a reader would write it. */
export function shown(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.map((item) => (Array.isArray(item) ? JSON.stringify(item) : shown(item))).join(", ") || "none";
  if (value === null || value === undefined) return "none";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Return where a pointer is within a square element, from 0 to 1 each way. */
export function pointerPlace(event, node) {
  const box = node.getBoundingClientRect();
  const inside = (value) => Math.min(0.9999, Math.max(0, value));
  return [inside((event.clientX - box.left) / box.width), inside((event.clientY - box.top) / box.height)];
}

const scripts = new Map();

/** Load a classic script, once. */
export function loadScript(src) {
  const loading = (resolve, reject) => document.head.append(Object.assign(element("script", { src }), { onload: resolve, onerror: reject }));
  if (!scripts.has(src)) scripts.set(src, new Promise(loading));
  return scripts.get(src);
}
