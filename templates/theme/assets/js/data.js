// The dataset, fetched a file at a time and only once. A file that failed to load is fetched again when next asked for.
import { address } from "./addresses.js";
import { LoadError } from "./errors.js";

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
  try {
    const response = await fetch(address(`data/${path}`));
    if (response.ok) return await response.json();
  } catch {
    // The network failed, or the file was cut short.
  }
  files.delete(path);
  throw new LoadError(`Could not load ${path}.`);
}
