// XYZ, whose comment is extended only where there is more to say than a name, and extended XYZ.
import { Cell } from "../../cell.js";
import { lowestMultiplicity } from "../../composition.js";
import { elementSymbol } from "../../elements.js";
import { STANDARD_PROPERTIES } from "../../standard-properties.js";
import type { Column, Property, Structure } from "../../structure.js";
import type { WriteContext } from "../format.js";
import { narrowestType, typedKey, valueText } from "../items.js";
import { continuesSystem } from "../systems.js";
import { COUNTING_ATTRIBUTES } from "../valence.js";
import { oneLine } from "../wording.js";
import { numberList } from "./comment.js";
import {
  ASE_VELOCITY,
  CHARGE_KEYS,
  CONFIGURATION_NAME,
  CONFIGURATION_NUMBER,
  conventionalProperty,
  ELECTRON_VOLT,
  MULTIPLICITY_KEYS,
  NO_TEXT,
  STATED_GROUP,
  SYSTEM_NAME,
} from "./conventions.js";
import { type FrameLabel, isNextFrame } from "./read.js";

const RESERVED_KEYS = ["lattice", "properties", "pbc", "name", ...CHARGE_KEYS, ...MULTIPLICITY_KEYS];

interface Field {
  /** Such as `pos:R:3`. */
  readonly declaration: string;
  readonly text: (atom: number) => string;
}

function quoted(text: string): string {
  if (/^[\w.+/-]+$/.test(text)) return text;
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\r\n|[\r\n\u2028\u2029]/g, "\\n")}"`;
}

const pair = (key: string, text: string | number): string => `${quoted(key)}=${quoted(String(text))}`;

/** The value under the property's bare name, if any reader would take it with the right type and units. */
function bareText(property: Property): string | undefined {
  const { name, type, units, value } = property;
  if (!/^[a-z_][\w.-]*$/i.test(name) || RESERVED_KEYS.includes(name.toLowerCase())) return undefined;
  const conventional = conventionalProperty(name);
  if ((units ?? "") !== (conventional?.units ?? "") || (conventional && conventional.type !== type))
    return undefined;
  if (type === "json") {
    const isList = Array.isArray(value) && value.length > 1 && value.every(Number.isFinite);
    return isList ? value.join(" ") : undefined;
  }
  const text = valueText(property);
  const isMisread =
    /^(_JSON |nan$|$)/i.test(text) || numberList(text) || STANDARD_PROPERTIES.get(name)?.units;
  return narrowestType(name, text) === type && !isMisread ? text : undefined;
}

function propertyPair(property: Property): string {
  const bare = bareText(property);
  return bare === undefined ? pair(typedKey(property), valueText(property)) : pair(property.name, bare);
}

function vectorField(name: string, values: Float64Array, unit: number): Field {
  const text = (k: number): string => (values[k]! / unit).toFixed(10).padStart(16);
  return {
    declaration: `${name}:R:3`,
    text: (atom) => `${text(3 * atom)} ${text(3 * atom + 1)} ${text(3 * atom + 2)}`,
  };
}

function attributeField(name: string, column: Column, { warn }: WriteContext): Field {
  const safeName = name.replace(/[\s:="'\\]/g, "_").replace(/^(species|z|)$/i, "$&_");
  if (safeName !== name) warn(`the attribute "${name}" is written as "${safeName}"`);
  const none = COUNTING_ATTRIBUTES.includes(name) ? 0 : null;
  const values = Array.from<string | number | null, string | number | null>(column, (value) =>
    Number.isNaN(value) ? none : (value ?? none),
  );
  if (!values.some((value) => typeof value === "string")) {
    const kind = values.every(Number.isSafeInteger) ? "I" : "R";
    return { declaration: `${safeName}:${kind}:1`, text: (atom) => String(values[atom] ?? "nan") };
  }
  if (values.some((value) => /\s/.test(String(value))))
    warn(`spaces in the attribute "${name}" are written as _`);
  return {
    declaration: `${safeName}:S:1`,
    text: (atom) => String(values[atom] ?? "").replace(/\s/g, "_") || NO_TEXT,
  };
}

function extraFields({ gradients, velocities, attributes = {} }: Structure, context: WriteContext): Field[] {
  return [
    ...(gradients ? [vectorField("forces", gradients, -ELECTRON_VOLT)] : []),
    ...(velocities ? [vectorField("velocities", velocities, ASE_VELOCITY)] : []),
    ...Object.entries(attributes).map(([name, column]) => attributeField(name, column, context)),
  ];
}

/** The pairs for what a bare name does not say. */
function statePairs(structure: Structure): string[] {
  const { atomicNumbers, charge, multiplicity, cell, statedGroup, configurationName, attributes } = structure;
  const pairs = [];
  if (cell) pairs.push(pair("Lattice", new Cell(cell).vectors.flat().join(" ")), pair("pbc", "T T T"));
  if (cell && statedGroup) pairs.push(pair(STATED_GROUP, statedGroup));
  if (configurationName) pairs.push(pair(CONFIGURATION_NAME, configurationName));
  if (charge !== 0 || attributes?.formal_charge) pairs.push(pair("charge", charge));
  if (multiplicity > 1 || lowestMultiplicity(atomicNumbers, charge) > 1)
    pairs.push(pair("multiplicity", multiplicity));
  return pairs;
}

/** Writes the frames, with their further columns and properties if `isExtended`. */
export function writeXyz(
  structures: readonly Structure[],
  context: WriteContext,
  isExtended: boolean,
): string {
  let before: FrameLabel | undefined;
  const frames = structures.map((structure, k) => {
    const { atomicNumbers, systemName = "", properties = [] } = structure;
    const fields = [
      vectorField("pos", structure.coordinates, 1),
      ...(isExtended ? extraFields(structure, context) : []),
    ];
    const pairs = [...statePairs(structure), ...(isExtended ? properties.map(propertyPair) : [])];
    const joins = continuesSystem(structures[k - 1], structure);
    const isInSeries = joins || continuesSystem(structure, structures[k + 1] ?? structure);
    const isBare =
      !isExtended &&
      pairs.length === 0 &&
      !systemName.includes("=") &&
      oneLine(systemName) === systemName &&
      isNextFrame(before, { atomicNumbers, title: systemName }) === joins &&
      !isInSeries;
    const label = isBare
      ? { atomicNumbers, title: systemName }
      : { atomicNumbers, title: "", systemName: structure.systemName || undefined };
    if (systemName) pairs.unshift(pair(SYSTEM_NAME, systemName));
    if (isNextFrame(before, label) !== joins)
      pairs.push(pair(CONFIGURATION_NUMBER, joins ? structure.configurationNumber! : 1));
    before = label;
    const columns = `Properties=species:S:1:${fields.map(({ declaration }) => declaration).join(":")}`;
    const atoms = Array.from(
      atomicNumbers,
      (z, atom) => `${elementSymbol(z).padEnd(2)} ${fields.map(({ text }) => text(atom)).join(" ")}\n`,
    );
    return `${atomicNumbers.length}\n${isBare ? systemName : [columns, ...pairs].join(" ")}\n${atoms.join("")}`;
  });
  return frames.join("");
}
