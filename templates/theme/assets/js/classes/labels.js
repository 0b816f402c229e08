// Finding a class by its label. A label is a hash, so the only way is to compute those of the order until one matches.
import { classesOf } from "./known.js";

const AT_ONCE = 500;

/**
 * Return the canonical member of the class that has a label, or null if the order's file holds none.
 * @param {OrderFile} order
 * @param {string} wanted
 * @param {Progress} progress
 */
export async function findLabel(order, wanted, progress) {
  const classes = classesOf(order);
  for (let start = 0; start < classes.length; start += AT_ONCE) {
    progress(start, classes.length);
    const some = classes.slice(start, start + AT_ONCE);
    const labels = await Promise.all(some.map((each) => each.label()));
    if (labels.includes(wanted)) return some[labels.indexOf(wanted)].permutation();
  }
  return null;
}
