// The dataset, fetched a file at a time and only once.
import { address } from "./addresses.js";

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
