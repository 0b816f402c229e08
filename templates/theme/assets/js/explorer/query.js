// A view of the classes, as its address holds it. The manual's page on the explorer lists the keys.

export const CONSTRUCTION = "construction";

/** What the key of a construction's parameter starts with. No analysis can have a colon in its name. */
export const PARAMETER = "param:";

/** What the key of an entry of the permutation starts with. */
export const ENTRY = "entry:";

/** @param {string} key */
export const isParameter = (key) => key.startsWith(PARAMETER);

/**
 * Return the view that an address asks for. A filter may be written as on the command line, such as `hops.min>=2`.
 * @param {URLSearchParams} entries
 */
export function viewOf(entries) {
  const view = new URLSearchParams();
  for (const [written, value] of entries) {
    const [, key, sign] = written.match(/^(.*?)((?:[<>≤≥≠]|!$).*)?$/s) ?? [];
    const text = sign ? sign + (value && `=${value}`) : value;
    if (text.trim()) view.append(key, text);
  }
  return view;
}

/** @param {URLSearchParams} query */
export const filtersOf = (query) =>
  [...query].filter(([key, text]) => (key === CONSTRUCTION || /[.:]/.test(key)) && text.trim());

/**
 * Return the keys that a view filters or sorts by.
 * @param {URLSearchParams} query
 */
export const keysOf = (query) => [...new Set([...filtersOf(query).map(([key]) => key), ...query.getAll("sort")])];

/**
 * Return the part of a view that decides its classes and their sequence.
 * @param {URLSearchParams} query
 */
export const choiceText = (query) => JSON.stringify([filtersOf(query), query.get("sort"), query.get("direction")]);

/** @param {URLSearchParams} query */
export const isFalling = (query) => query.get("direction") === "falling";
