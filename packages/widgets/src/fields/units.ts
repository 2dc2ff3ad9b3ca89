import { areCompatible, convert, UnitError } from "@seamm-ts/units";

/** The units that chemists use, a line for each dimension. */
const CUSTOMARY: readonly (readonly string[])[] = [
  "kJ/mol kcal/mol eV E_h Ry",
  "kJ/mol/Å kcal/mol/Å eV/Å E_h/Å E_h/bohr nN",
  "kJ/mol/Å^2 kcal/mol/Å^2 eV/Å^2 E_h/bohr^2 N/m",
  "J/mol/K cal/mol/K kJ/mol/K kcal/mol/K",
  "kJ/mol/ps kcal/mol/fs eV/ps W",
  "K degC degF",
  "fs ps ns us ms s min h",
  "Å nm pm bohr um m",
  "Å^2 nm^2 bohr^2 m^2",
  "Å^3 nm^3 bohr^3 mL L m^3",
  "atm bar Pa kPa MPa GPa torr psi",
  "g/mol amu g kg",
  "g/mL g/cm^3 kg/m^3",
  "degree radian",
  "1/cm 1/Å 1/nm 1/m",
  "THz GHz Hz 1/ps 1/fs",
  "Å/fs Å/ps m/s km/s",
  "m^2/s cm^2/s Å^2/ps",
  "cP mPa*s Pa*s",
  "W/m/K mW/m/K W/cm/K",
  "e C",
  "debye e*Å e*bohr",
  "mol/L mmol/L mol/m^3",
].map((line) => line.split(" "));
const DIFFERENCES = ["K", "delta_degC", "delta_degF"];
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** More than any input is known to, and few enough to hide the rounding of a conversion. */
const DIGITS = 12;

/** A scale of temperature loses its zero when it is a factor of another unit. */
function spelled(unit: string, difference: boolean): string {
  return difference && areCompatible(unit, "K") ? `${unit}*m` : unit;
}

export function isExpression(text: string): boolean {
  return /^\s*[$=]/.test(text);
}

export function isNumber(text: string): boolean {
  return NUMBER.test(text.trim()) && Number.isFinite(Number(text));
}

/** The units to offer for the dimension of a unit, or all of them if there is none. */
export function customaryUnits(dimension: string, difference: boolean): readonly string[] {
  if (dimension === "") return CUSTOMARY.flat();
  if (areCompatible(dimension, "K") && (difference || !areCompatible(dimension, "degC"))) return DIFFERENCES;
  const units = CUSTOMARY.find(([first]) => areCompatible(first!, dimension)) ?? [];
  return units.includes(dimension) ? units : [dimension, ...units];
}

/** Why a unit will not do for the dimension of another, or empty text. Without a dimension, any known unit will. */
export function unitProblem(unit: string, dimension: string, difference: boolean): string {
  if (unit.trim() === "") return dimension === "" ? "" : `Give a unit, such as ${dimension}.`;
  try {
    // Equal spellings are not read, and so the space makes sure that the unit is.
    convert(1, unit, `${unit} `);
  } catch (error) {
    if (!(error instanceof UnitError)) throw error;
    return error.message.replace(/^./, (first) => first.toUpperCase());
  }
  const fits = dimension === "" || areCompatible(spelled(unit, difference), spelled(dimension, difference));
  return fits ? "" : `${unit} has the wrong dimension. Use a unit such as ${dimension}.`;
}

/** A number in another unit. Other text, and a number that cannot be converted, give `undefined`. */
export function convertText(text: string, from: string, to: string, difference: boolean): string | undefined {
  const [source, target] = [spelled(from, difference), spelled(to, difference)];
  if (!isNumber(text) || from.trim() === "" || to.trim() === "" || !areCompatible(source, target))
    return undefined;
  const converted = convert(Number(text), source, target);
  if (converted === Number(text)) return text;
  const rounded = Number(converted.toPrecision(DIGITS));
  const size = Math.abs(rounded);
  return size >= 1e9 || (size > 0 && size < 1e-4) ? rounded.toExponential() : String(rounded);
}
