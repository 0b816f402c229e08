// Where things are, wherever the site is served from.

export const root = new URL("../../", import.meta.url);
export const LABEL = /^[0-9]{1,6}\.[0-9a-f]{12}$/;

export const address = (path) => new URL(path, root).href;
export const arrayAddress = (f) => address(`array/?p=${f.join(",")}`);
export const labelAddress = (label) => address(`array/?label=${label}`);
export const compareAddress = (f, g) => address(`compare/?a=${f.join(",")}&b=${g.join(",")}`);

/** Put a query in the address bar without adding to the history. Commas and colons stay readable. */
export function showQuery(entries) {
  const query = String(new URLSearchParams(entries)).replaceAll("%2C", ",").replaceAll("%3A", ":");
  history.replaceState(null, "", `${location.pathname}${query && "?"}${query}`);
}
