// An order's summary of a field, for each group of classes that exactly the same constructions give.

/**
 * Return each group's values of a whole-number field with their numbers of classes, or null for any other field.
 * @param {OrderFile} order
 * @param {string} analysis
 * @param {string} field
 * @returns {{ constructions: string[], counts: ValueCounts }[] | null}
 */
export function countsByGroup({ distributions, groups = [] }, analysis, field) {
  const all = distributions[analysis]?.[field];
  if (!all || !groups.length) return null;
  const rest = new Map(all); // The file leaves out the first group's counts, which are those that remain.
  const others = groups.slice(1).map(({ constructions, distributions }) => {
    const counts = distributions?.[analysis][field] ?? [];
    for (const [value, classes] of counts) rest.set(value, (rest.get(value) ?? 0) - classes);
    return { constructions, counts };
  });
  return [{ constructions: groups[0].constructions, counts: [...rest] }, ...others];
}
