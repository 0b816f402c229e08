// The explorer's buttons that export a view, and the sizes beside them.
import { withProgress } from "../classes/jobs.js";
import { byId, download, messageOf, onDownload } from "../ui/dom.js";
import { exportSize, FORMATS } from "./export.js";
import { typed } from "./filter.js";
import { CONSTRUCTION, filtersOf, isFalling } from "./query.js";

/** @typedef {import("../classes/known.js").KnownClass} KnownClass */
/** @typedef {import("./holding.js").Holding} Holding */

/** A larger file goes straight to disk, in the browsers that let a page write one. */
const MOST_BYTES_TO_HOLD = 100e6;

/** @type {Record<string, string>} */
const SIGNS_IN_WORDS = { "<=": "le", ">=": "ge", "<": "lt", ">": "gt", "!=": "not", "≠": "not", "..": "to", "–": "to" };

const buttons = byId("export").querySelectorAll("button");

/** @type {{ holding: Holding, chosen: KnownClass[], stem: string, sizes: Record<string, number> } | null} */
let offered = null;

/** @param {number} bytes */
const sizeText = (bytes) =>
  bytes < 999_500
    ? `${Math.max(1, Math.round(bytes / 1e3))}\u00a0KB`
    : `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)}\u00a0MB`;

/**
 * Return the name of a view's files, such as `costas-order-16_welch_deficiency.value-lt40_by-hops.min`.
 * @param {OrderFile[]} orders
 * @param {URLSearchParams} query
 */
function fileStem(orders, query) {
  const [first, last] = [orders[0].order, orders[orders.length - 1].order];
  const parts = [
    first === last ? `costas-order-${first}` : `costas-orders-${first}-${last}`,
    ...filtersOf(query).map(([key, text]) => (key === CONSTRUCTION ? text : `${key}-${text}`)),
    ...query.getAll("sort").map((key) => `by-${key}`),
    ...(isFalling(query) ? ["falling"] : []),
  ];
  return typed(parts.join("_"))
    .replace(/[<>!]=|[<>≠–]|\.\./g, (sign) => SIGNS_IN_WORDS[sign])
    .replace(/[^\p{L}\p{N}._+,^-]/gu, "");
}

export function withdrawExports() {
  offered = null;
  for (const button of buttons) {
    button.disabled = true;
    byId(`size-${button.value}`).textContent = "";
  }
}

/**
 * Make the buttons export a view, each once its size is shown. An empty view has nothing to export.
 * @param {Holding} holding
 * @param {URLSearchParams} query
 * @param {KnownClass[]} chosen The classes that the query selects.
 */
export async function offerExports(holding, query, chosen) {
  withdrawExports();
  if (!chosen.length) return;
  /** @type {typeof offered} */
  const view = { holding, chosen, stem: fileStem(holding.orders, query), sizes: {} };
  offered = view;
  for (const button of buttons) {
    const bytes = await exportSize(button.value, holding.orders, chosen);
    if (offered !== view) return;
    view.sizes[button.value] = bytes;
    const isExact = button.value === "text" && holding.orders.length === 1;
    byId(`size-${button.value}`).textContent = `${isExact ? "" : "≈\u00a0"}${sizeText(bytes)}`;
    button.disabled = false;
  }
}

/** @param {string} format */
async function save(format) {
  if (!offered) return "";
  const { holding, chosen, stem, sizes } = offered;
  const name = `${stem}.${FORMATS[format].suffix}`;
  const file =
    (sizes[format] > MOST_BYTES_TO_HOLD && (await window.showSaveFilePicker?.({ suggestedName: name }))) || null;
  const numberOf = new Map(holding.classes.map((known, number) => [known, number]));
  const numbers = chosen.flatMap((known) => numberOf.get(known) ?? []);
  const { orders } = holding;
  const blob = await withProgress(byId("progress"), `Writing ${name}`, "writeExport", [format, orders, numbers, file]);
  if (blob) download(name, blob, FORMATS[format].type);
  return file ? `Saved ${file.name}.` : "";
}

onDownload(byId("export"), async (format) => {
  byId("outcome").textContent = "";
  byId("outcome").textContent = await save(format).catch((error) =>
    error.name === "AbortError" ? "No file was saved." : messageOf(error),
  );
});
