// Where things are, wherever the site is served from, and what the address bar says.

export const root = new URL("../../", import.meta.url);
export const LABEL = /^[0-9]{1,6}\.[0-9a-f]{12}$/;

/** Servers refuse long addresses, so a longer query goes in the fragment, which is not sent. So does pictures.html. */
const LONGEST_QUERY = 2000;

/**
 * Return the full address of a path within the site.
 * @param {string} path
 */
export const address = (path) => new URL(path, root).href;

/**
 * Return the end of an address that carries some entries. Commas and colons stay readable.
 * @param {URLSearchParams | Record<string, string>} entries
 * @param {string} [section] The id of the part of the page to go to.
 */
export function carrying(entries, section) {
  const query = String(new URLSearchParams(entries)).replaceAll("%2C", ",").replaceAll("%3A", ":");
  if (query.length > LONGEST_QUERY) return `#${query}${section ? `&${section}` : ""}`;
  return `${query && "?"}${query}${section ? `#${section}` : ""}`;
}

/**
 * @param {Permutation} f
 * @param {string} [section]
 */
export const arrayAddress = (f, section) => address(`array/${carrying({ p: f.join(",") }, section)}`);

/** @param {string} label */
export const labelAddress = (label) => address(`array/?label=${label}`);

/**
 * @param {Permutation} f
 * @param {Permutation} g
 */
export const compareAddress = (f, g) => address(`compare/${carrying({ a: f.join(","), b: g.join(",") })}`);

// Browsers limit how often a page may write its address, and the strictest throws after 100 times in 30 seconds. So
// the first few writes of any such period are made at once, and the rest at a pace that stays under the limit.
const [PERIOD, WRITES_AT_ONCE, PAUSE] = [30_000, 30, 500];
let recentWrites = 0;
/** @type {string | null} The address that is waiting for its turn. */
let unwritten = null;

function write() {
  if (unwritten === null) return;
  history.replaceState(null, "", unwritten);
  unwritten = null;
  recentWrites++;
  setTimeout(() => recentWrites--, PERIOD);
}

/**
 * Put a query in the address bar without adding to the history. It may be called at any rate.
 * @param {URLSearchParams | Record<string, string>} entries
 */
export function showQuery(entries) {
  const isWaiting = unwritten !== null;
  unwritten = location.pathname + carrying(entries);
  if (recentWrites < WRITES_AT_ONCE) write();
  else if (!isWaiting) setTimeout(write, PAUSE);
}

/**
 * Call `open` with the address's entries, from its query and its fragment. A link that changes only the fragment loads
 * no new page, so `open` is called again after each.
 * @param {(entries: URLSearchParams) => void} open
 */
export function followAddress(open) {
  const entries = () => new URLSearchParams(`${location.search}&${location.hash.slice(1)}`);
  addEventListener("hashchange", ({ oldURL, newURL }) => {
    if (![oldURL, newURL].some((url) => new URL(url).hash.includes("="))) return;
    // A link to a part of this page must not take the arrays out of the address.
    if (document.getElementById(location.hash.slice(1))) return history.replaceState(null, "", oldURL);
    unwritten = null;
    scrollTo(0, 0);
    open(entries());
  });
  open(entries());
}
