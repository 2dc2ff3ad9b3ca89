// What the comment line of a frame says: free text in XYZ, and pairs of keys and values in extended XYZ.
import type { Property } from "../../structure.js";
import { parseTypedKey, typedProperty } from "../items.js";
import type { Lines } from "../lines.js";
import { show } from "../wording.js";
import { toNumber, words } from "../words.js";
import {
  CHARGE_KEYS,
  CONFIGURATION_NAME,
  CONFIGURATION_NUMBER,
  conventionalProperty,
  MULTIPLICITY_KEYS,
  STATED_GROUP,
  SYSTEM_NAME,
} from "./conventions.js";
import { Lattice } from "./lattice.js";

const QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"?`;
const VALUE = String.raw`${QUOTED}|'[^'=]*'|\{[^{}]*\}|\[[^=]*\]|\S+`;
const PAIR = String.raw`(${QUOTED}|[^\s=",;]+)(?:\s*=\s*(${VALUE}))?`;
const JSON_MARK = "_JSON ";

export interface Comment {
  /** The text of a comment that is not extended, or the words of one that are in no pair. */
  readonly title: string;
  readonly systemName?: string;
  readonly configurationName?: string;
  readonly configurationNumber?: number;
  readonly lattice?: Lattice;
  readonly statedGroup?: string;
  /** The value of `Properties`. */
  readonly columns?: string;
  readonly charge?: number;
  readonly multiplicity?: number;
  readonly typed: Property[];
  /** The other values, whose type depends on the rest of the file. */
  readonly plain: Map<string, string>;
}

function unquote(token: string): string {
  if (/^('.*'|\{.*\})$/.test(token)) return token.slice(1, -1);
  if (!token.startsWith('"')) return token.replace(/[,;]$/, "");
  return token.replace(/^"|\\(.)|"$/g, (_, escaped: string = "") => (escaped === "n" ? "\n" : escaped));
}

/** The pairs of a line. Each is taken out as it is understood, so the rest are properties. */
class Pairs {
  readonly values = new Map<string, string>();
  readonly loose: string[] = [];

  constructor(comment: string) {
    for (const [, key, value] of comment.matchAll(new RegExp(PAIR, "g"))) {
      if (value === undefined) this.loose.push(unquote(key!));
      else this.values.set(unquote(key!), unquote(value));
    }
  }

  /** The value of a key in any letter case. */
  take(name: string, fits: (text: string) => boolean = () => true): string | undefined {
    for (const [key, text] of this.values) {
      if (key.toLowerCase() !== name.toLowerCase() || !fits(text)) continue;
      this.values.delete(key);
      return text;
    }
    return undefined;
  }

  /** "charge=Mulliken" says nothing about the net charge. */
  takeNumber([name, ...others]: readonly string[]): number | undefined {
    if (name === undefined) return undefined;
    const text = this.take(name, (value) => !Number.isNaN(toNumber(value)));
    return text === undefined ? this.takeNumber(others) : toNumber(text);
  }
}

const listItems = (text: string): string[] => words(text.replace(/[[\],]/g, " "));

/** The numbers of a value that is a list of them. */
export function numberList(text: string): number[] | undefined {
  const numbers = listItems(text).map(toNumber);
  return numbers.length > 1 && !numbers.some(Number.isNaN) ? numbers : undefined;
}

function readLattice(text: string, pbc: string, lines: Lines): Lattice | undefined {
  const components = numberList(text);
  if (components?.length !== 9)
    throw lines.error(`Lattice must be nine numbers in quotes, but is ${show(text)}`);
  const periodic = listItems(pbc).map((flag) => !/^[f0]/i.test(flag));
  if (!periodic.includes(true)) {
    lines.warn("the Lattice is left out, since pbc says that it is not periodic");
    return undefined;
  }
  const lattice = lines.check(lines.number, () => new Lattice(components));
  if (periodic.includes(false)) {
    lines.warn(
      `pbc is ${show(pbc)}, but a cell repeats in all three directions; check that there is enough vacuum`,
    );
  }
  return lattice;
}

/** Says that a list which may be a vector is no longer in the axes of the atoms. */
export function warnUnturned(name: string, lines: Lines): void {
  lines.warn(`the cell and the atoms are turned so that a lies along x, but "${name}" is left as it is`);
}

function toProperty(
  key: string,
  text: string,
  lattice: Lattice | undefined,
  lines: Lines,
): Property | undefined {
  const conventional = conventionalProperty(key);
  const list = numberList(text);
  if (list) {
    const size = list.length;
    const isKnown =
      size === 3 ? /dipole$/i.test(key) : (size === 6 || size === 9) && /(stress|virials?)$/i.test(key);
    if (lattice?.turns && !isKnown && (size === 3 || size === 9)) warnUnturned(key, lines);
    const value = lattice?.turns && isKnown ? lattice.turnQuantity(list) : list;
    return { ...(conventional?.type === "json" ? conventional : { name: key, type: "json" }), value };
  }
  if (text.startsWith(JSON_MARK))
    return typedProperty({ name: key, type: "json" }, text.slice(JSON_MARK.length), lines, lines.number);
  const value = toNumber(text);
  return conventional?.type === "float" && !Number.isNaN(value) ? { ...conventional, value } : undefined;
}

/** Whether a comment is that of extended XYZ. Only then are its values known to be in eV and Å. */
const isExtended = (comment: string): boolean =>
  /(^|[\s,;])(lattice\s*=|properties\s*=\s*"?[^\s:]+:)/i.test(comment);

/** The comment that was just read. */
export function readComment(comment: string, lines: Lines): Comment {
  const pairs = new Pairs(comment.includes("=") ? comment : "");
  const state = { charge: pairs.takeNumber(CHARGE_KEYS), multiplicity: pairs.takeNumber(MULTIPLICITY_KEYS) };
  const typed: Property[] = [];
  const plain = new Map<string, string>();
  if (!isExtended(comment)) return { title: comment.trim(), ...state, typed, plain };

  const [vectors, pbc] = [pairs.take("Lattice"), pairs.take("pbc")];
  if (vectors === undefined && /t/i.test(pbc ?? ""))
    throw lines.error("pbc says that the frame is periodic, but there is no Lattice");
  const lattice = vectors === undefined ? undefined : readLattice(vectors, pbc ?? "T", lines);
  const systemName = pairs.take(SYSTEM_NAME);
  const described = {
    title: (systemName === undefined ? pairs.take("name") : undefined) ?? pairs.loose.join(" "),
    systemName,
    configurationName: pairs.take(CONFIGURATION_NAME),
    configurationNumber: pairs.takeNumber([CONFIGURATION_NUMBER]),
    statedGroup: pairs.take(STATED_GROUP),
    columns: pairs.take("Properties"),
  };
  for (const [key, text] of pairs.values) {
    const definition = parseTypedKey(key);
    const property = definition
      ? typedProperty(definition, text, lines, lines.number)
      : toProperty(key, text, lattice, lines);
    if (property) typed.push(property);
    else if (!definition && key && text && !/^nan$/i.test(text)) plain.set(key, text);
  }
  return { ...described, ...state, lattice, typed, plain };
}
