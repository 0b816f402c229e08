// The style sheet's colours, for what is drawn by script.

/** @param {string} name */
export const themeValue = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/**
 * Return, as [red, green, blue], the colour `share` of the way from one theme colour to another.
 * @param {string} from
 * @param {string} to
 * @param {number} share
 * @returns {Colour}
 */
export function blend(from, to, share) {
  const [a, b] = [from, to].map((name) => [1, 3, 5].map((at) => parseInt(themeValue(name).slice(at, at + 2), 16)));
  return a.map((value, k) => Math.round(value + (b[k] - value) * share));
}

/** @param {() => void} redraw */
export function onThemeChange(redraw) {
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
}
