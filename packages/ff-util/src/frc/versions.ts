/** Whether the text is dotted integers, such as `2023.01.29`. */
export function isVersion(text: string): boolean {
  return text.length <= 64 && /^\d+(\.\d+)*$/.test(text);
}

/** Compares by number, so that `2020.10.5` equals `2020.10.05`, and `1` equals `1.0`. */
export function compareVersions(first: string, second: string): number {
  if (first === second) return 0;
  const [a, b] = [first.split("."), second.split(".")];
  for (let k = 0; k < Math.max(a.length, b.length); k++) {
    const difference = Number(a[k] ?? 0) - Number(b[k] ?? 0);
    if (difference) return difference;
  }
  return 0;
}

/** The item with the highest version that is not above `limit`. Of equal ones, the last. */
export function newest<T extends { readonly version: string }>(
  items: Iterable<T>,
  limit?: string,
): T | undefined {
  let best: T | undefined;
  for (const item of items) {
    if (limit !== undefined && compareVersions(item.version, limit) > 0) continue;
    if (!best || compareVersions(item.version, best.version) >= 0) best = item;
  }
  return best;
}
