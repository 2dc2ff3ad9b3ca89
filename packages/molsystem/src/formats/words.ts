// The words of a line, and the numbers and elements that they stand for.

import { findElement } from "../elements.js";

const DECIMAL = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+)?\s*$/;
const INTEGER = /^\s*[-+]?\d+\s*$/;

/** A finite decimal number, Fortran's `1.0D-3` included, or NaN. `Number` would accept "" and `0x10`. */
export function toNumber(text: string | undefined): number {
  if (text === undefined || !DECIMAL.test(text)) return Number.NaN;
  const plain = Number(text);
  const value = Number.isNaN(plain) ? Number(text.replace(/d/i, "e")) : plain;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** A whole number, or NaN. */
export function toInteger(text: string | undefined): number {
  return text !== undefined && INTEGER.test(text) ? Number(text) : Number.NaN;
}

/** The words of a line. */
export function words(line: string): string[] {
  return line.trim().split(/\s+/);
}

export interface Nuclide {
  readonly z: number;
  /** The mass number, or 0 for the natural mixture. */
  readonly isotope: number;
}

/** The element of a symbol, with a mass number for D and T. */
export function toNuclide(symbol: string): Nuclide | undefined {
  const z = findElement(symbol);
  if (z) return { z, isotope: 0 };
  const heavy = ["D", "T"].indexOf(symbol.trim().toUpperCase());
  return heavy < 0 ? undefined : { z: 1, isotope: heavy + 2 };
}
