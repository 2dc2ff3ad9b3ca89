import type { PropertyValue } from "@seamm-ts/molsystem";
import { areCompatible, converter } from "@seamm-ts/units";

/** Scales of temperature are left out: a value in K may be a difference or an error, which an offset would falsify. */
const FAMILIES = [
  "E_h kJ/mol kcal/mol eV Ry",
  "E_h/Å E_h/bohr kJ/mol/Å kcal/mol/Å eV/Å",
  "J/mol/K cal/mol/K kJ/mol/K kcal/mol/K",
  "debye e*Å e*bohr",
  "Å nm pm bohr",
  "Å^3 nm^3 bohr^3",
  "atm bar Pa MPa GPa",
  "g/mL kg/m^3",
  "fs ps ns s",
  "m^2/s cm^2/s Å^2/ps",
  "cP Pa*s",
  "W/m/K mW/m/K W/cm/K",
].map((line) => line.split(" "));

/** A double holds this many digits; any further ones of a converted value are its rounding. */
const DIGITS = 15;

/** The units that a value can be shown in, its own first. */
export function unitChoices(units: string): string[] {
  const family = FAMILIES.find(([first]) => areCompatible(first!, units)) ?? [];
  return [...new Set([units, ...family])];
}

/** Converts a number. In its own units it is left exactly as it is. */
export function conversion(from: string, to: string): (value: number) => number {
  if (from === to) return (value) => value;
  const convert = converter(from, to);
  return (value) => Number(convert(value).toPrecision(DIGITS));
}

/** Whether a value holds nothing that its units might not apply to, as they might not to an object's fields. */
export function isNumeric(value: PropertyValue): boolean {
  return typeof value === "number" || (Array.isArray(value) && value.every(isNumeric));
}

/** A value in full. A number has the fewest digits that read back as the very same number; a matrix has a line a row. */
export function valueText(value: PropertyValue, convert: (value: number) => number = (same) => same): string {
  if (typeof value === "number") return String(convert(value));
  if (typeof value === "string") return value;
  if (!Array.isArray(value)) return JSON.stringify(value, null, 2);
  if (value.length > 0 && value.every(Array.isArray))
    return value.map((row) => `[${valueText(row, convert).replace(/^\[\]$/, "")}]`).join("\n");
  const item = (inner: PropertyValue): string =>
    typeof inner === "number"
      ? valueText(inner, convert)
      : JSON.stringify(inner).replace(/^"(NaN|-?Infinity)"$/, "$1");
  return value.length > 0 ? value.map(item).join(", ") : "[]";
}

export function durationText(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  return hours > 0 ? `${hours} h ${minutes} min` : `${minutes} min ${whole % 60} s`;
}
