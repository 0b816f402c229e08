// The dataset, fetched a file at a time and only once.
import { address, LABEL } from "./addresses.js";
import { readArray } from "./reader/index.js";

const files = new Map();

/**
 * Return the content of a JSON file under data/.
 * @template [Content=any]
 * @param {string} path
 * @returns {Promise<Content>}
 */
export function dataFile(path) {
  if (!files.has(path)) files.set(path, load(path));
  return files.get(path);
}

/** @param {string} path */
async function load(path) {
  const response = await fetch(address(`data/${path}`)).catch(() => null);
  if (response?.ok) return response.json();
  files.delete(path);
  throw new Error(`Could not load ${path}.`);
}

/**
 * Return the permutation that a pasted array or a label stands for.
 * @param {string} text
 * @returns {Promise<Permutation>}
 */
export async function resolve(text) {
  const label = text.trim().toLowerCase();
  if (!LABEL.test(label)) return readArray(text);
  const n = parseInt(label, 10);
  /** @type {{ orders: OrderSummary[] }} */
  const index = await dataFile("index.json");
  const summary = index.orders.find((each) => each.order === n);
  /** @type {OrderFile | undefined} */
  const order = summary && (await dataFile(`orders/${n}.json`));
  const found = order?.classes.find((entry) => entry.label === label);
  if (found) return found.permutation;
  const unlisted =
    summary?.listing === "full" ? "" : ` This order is not listed in full here; try: costas check ${label}`;
  throw new Error(`No class on this site has the label ${label}.${unlisted}`);
}
