// The explorer's buttons that export a view, and the sizes beside them.
import { withProgress } from "../classes/jobs.js";
import { byId, download, messageOf, onButton } from "../ui/dom.js";
import { exportSize, FORMATS } from "./export.js";

/** A larger file goes straight to disk, in the browsers that let a page write one. */
const MOST_BYTES_TO_HOLD = 100e6;

/** @type {{ order: OrderFile, query: string, sizes: Record<string, number> }} The view that the buttons export. */
let offered;

/** @param {number} bytes */
const sizeText = (bytes) =>
  bytes < 999_500
    ? `${Math.max(1, Math.round(bytes / 1e3))}\u00a0KB`
    : `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)}\u00a0MB`;

/**
 * Make the buttons export a view, each once its size is shown.
 * @param {OrderFile} order
 * @param {URLSearchParams} query
 * @param {import("../classes/known.js").KnownClass[]} classes The classes that the query selects.
 */
export async function offerExports(order, query, classes) {
  /** @type {typeof offered} */
  const view = { order, query: String(query), sizes: {} };
  offered = view;
  for (const button of byId("export").querySelectorAll("button")) {
    const bytes = await exportSize(button.value, order, classes);
    if (offered !== view) return;
    view.sizes[button.value] = bytes;
    byId(`size-${button.value}`).textContent = `${button.value === "text" ? "" : "≈\u00a0"}${sizeText(bytes)}`;
    button.disabled = false;
  }
}

/** @param {string} format */
async function save(format) {
  const { order, query, sizes } = offered;
  const name = `costas-order-${order.order}.${FORMATS[format].suffix}`;
  const file =
    (sizes[format] > MOST_BYTES_TO_HOLD && (await window.showSaveFilePicker?.({ suggestedName: name }))) || null;
  const blob = await withProgress(byId("progress"), `Writing ${name}`, "writeExport", [format, order, query, file]);
  if (blob) download(name, blob, FORMATS[format].type);
  return file ? `Saved ${file.name}.` : "";
}

onButton(byId("export"), async (format) => {
  byId("outcome").textContent = "";
  byId("outcome").textContent = await save(format).catch((error) =>
    error.name === "AbortError" ? "No file was saved." : messageOf(error),
  );
});
