// An array as a citation.
import { root } from "../addresses.js";
import { canonical, same } from "../math/permutation.js";

/**
 * A label is in the address only where this site can resolve it to exactly this array.
 * @param {Permutation} f
 * @param {string | null} label
 * @param {boolean} listed
 * @param {Site} site
 */
export function citation(f, label, listed, site) {
  const query = listed && same(f, canonical(f)) ? `label=${label}` : `p=${f.join(",")}`;
  const title = label ? `Costas array class ${label}` : `A permutation of order ${f.length}`;
  const url = `${site.url ? site.url.replace(/\/?$/, "/") : root.href}array/?${query}`;
  return `@misc{costas-${label ?? "permutation"},\n  title = {${title}},\n  note  = {${site.title}, release ${site.version}},\n  url   = {${url}}\n}`;
}
