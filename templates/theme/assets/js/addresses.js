// Where things are, wherever the site is served from.

export const root = new URL("../../", import.meta.url);
export const LABEL = /^[0-9]{1,6}\.[0-9a-f]{12}$/;

/**
 * Return the full address of a path within the site.
 * @param {string} path
 */
export const address = (path) => new URL(path, root).href;

/** @param {Permutation} f */
export const arrayAddress = (f) => address(`array/?p=${f.join(",")}`);

/** @param {string} label */
export const labelAddress = (label) => address(`array/?label=${label}`);

/**
 * @param {Permutation} f
 * @param {Permutation} g
 */
export const compareAddress = (f, g) => address(`compare/?a=${f.join(",")}&b=${g.join(",")}`);

/**
 * Put a query in the address bar without adding to the history. Commas and colons stay readable.
 * @param {URLSearchParams | Record<string, string>} entries
 */
export function showQuery(entries) {
  const query = String(new URLSearchParams(entries)).replaceAll("%2C", ",").replaceAll("%3A", ":");
  history.replaceState(null, "", `${location.pathname}${query && "?"}${query}`);
}
