// The elements that the labels, type symbols and formula of a CIF name.

import { type Nuclide, toNuclide } from "../../words.js";

/** No crystal has a heavier element, so `NH4`, `Og1` and `Sg` are nitrogen, oxygen and sulfur. */
const LAST_IN_CRYSTALS = 99;

/** The count of each atomic number in a formula such as `C6 H12 (O H)2`. Undefined if it cannot be read. */
export function parseFormula(text: string | undefined): Map<number, number> | undefined {
  if (!text || text.length > 1000) return undefined;
  let expanded = text;
  const group = /\(([^()]*)\)(\d*\.?\d*)/;
  for (let match = group.exec(expanded); match; match = group.exec(expanded)) {
    const factor = Number(match[2] || 1);
    const inner = match[1]!.replace(
      /([A-Z][a-z]?)(\d*\.?\d*)/g,
      (_, symbol, count) => `${symbol}${Number(count || 1) * factor} `,
    );
    expanded = expanded.replace(group, () => ` ${inner} `);
  }
  const counts = new Map<number, number>();
  const rest = expanded.replace(
    /([A-Z][a-z]?)(\d*\.?\d*)/g,
    (term: string, symbol: string, count: string) => {
      const z = toNuclide(symbol)?.z;
      if (z) counts.set(z, (counts.get(z) ?? 0) + Number(count || 1));
      return z ? "" : term;
    },
  );
  return counts.size > 0 && rest.trim() === "" ? counts : undefined;
}

/** The element of a type symbol that is just an element, with any charge: `Fe3+`, `O2-`, `CL`, `D`. */
export function nuclideOfType(type: string): Nuclide | undefined {
  const symbol = /^([a-z]{1,2})(?:[\d.]*[+-]|[+-][\d.]*|0|)$/i.exec(type.trim())?.[1];
  const nuclide = symbol && symbol !== "T" ? toNuclide(symbol) : undefined;
  return nuclide && (nuclide.z <= LAST_IN_CRYSTALS || /^[A-Z][a-z]$/.test(type)) ? nuclide : undefined;
}

/**
 * What a label may stand for, the likelier first: `CA1` is calcium or carbon. The elements that the file names
 * elsewhere settle it when they can.
 */
export function nuclidesOfLabel(label: string, known: ReadonlySet<number>): Nuclide[] {
  const letters = /^[^a-z]?([a-z]*)/i.exec(label)![1]!;
  if (/^(?:wat|h2o|hoh)/i.test(label)) return [{ z: 8, isotope: 0 }];
  const candidates = [...new Set([letters.slice(0, 2), letters.slice(0, 1)])]
    // In a label, T is a tetrahedral site and not tritium.
    .flatMap((symbol) => (symbol.toUpperCase() === "T" ? [] : (toNuclide(symbol) ?? [])))
    .filter(({ z }) => z <= LAST_IN_CRYSTALS);
  const expected = candidates.filter(({ z }) => known.has(z));
  const likely = expected.length > 0 ? expected : candidates;
  return /^[A-Z][a-z]/.test(letters) ? likely.slice(0, 1) : likely;
}
