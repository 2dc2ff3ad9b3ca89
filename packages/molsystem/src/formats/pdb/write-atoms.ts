// The ATOM, HETATM and TER records of one model.
import type { Structure } from "../../structure.js";
import type { WriteContext } from "../format.js";
import { chainContinues, fieldsOf, polymerAtoms, standardAtoms, symbolsOf } from "../sites/fields.js";
import type { TextColumn } from "../sites/sites.js";
import { encodeHybrid36 } from "./hybrid36.js";

const CHAIN_IDS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const WAY_OUT = "; write mmCIF instead";

type Warn = WriteContext["warn"];

/** A number in its columns. It gives up decimals, down to `fewest`, before it is refused. */
export function fixed(
  value: number,
  width: number,
  [usual, fewest]: readonly [number, number],
  what: string,
  warn: Warn,
): string {
  for (let places = usual; places >= fewest; places--) {
    const text = value.toFixed(places);
    if (text.length > width || text.includes("e")) continue;
    if (places < usual) warn(`${what} that is too large for its columns is written with fewer decimals`);
    return text.padStart(width);
  }
  throw new RangeError(`${what} of ${value} does not fit the ${width} columns that PDB has for it${WAY_OUT}`);
}

function whole(value: number, width: number, what: string): string {
  const text = Number.isInteger(value) ? encodeHybrid36(value, width) : undefined;
  if (text === undefined)
    throw new RangeError(`${what} ${value} does not fit the ${width} columns that PDB has for it${WAY_OUT}`);
  return text;
}

/** Text in ASCII, since other programs count columns in bytes, and no longer than its field. */
function fit(text: string | null | undefined, width: number, what: string, warn: Warn): string {
  if (!text) return "";
  const plain = text.replace(/[^ -~]/g, "?");
  if (plain !== text) warn(`characters outside ASCII in ${what} are written as ?`);
  if (plain.length > width) warn(`${what} are cut to ${width} character${width > 1 ? "s" : ""}`);
  return plain.slice(0, width);
}

/** One character for each chain. Longer ids get the characters that are free, so that no two chains merge. */
function chainIds(chains: TextColumn, warn: Warn): Map<string | null | undefined, string> {
  const ids = new Set(chains);
  const free = [...CHAIN_IDS].filter((id) => !ids.has(id));
  const renamed: string[] = [];
  const entries = [...ids].map((id) => {
    if (id === null || /^[!-~]$/.test(id)) return [id, id ?? " "] as const;
    const other = free.shift();
    if (!other)
      throw new RangeError(`PDB has ids for ${CHAIN_IDS.length} chains, and there are ${ids.size}${WAY_OUT}`);
    renamed.push(`${id} as ${other}`);
    return [id, other] as const;
  });
  if (renamed.length > 0) warn(`a chain's id has one character, so these are renamed: ${renamed.join(", ")}`);
  return new Map(entries);
}

function chargeField(charge: number | undefined): string {
  if (!charge) return "  ";
  if (!Number.isInteger(charge) || Math.abs(charge) > 9)
    throw new RangeError(`PDB cannot hold a formal charge of ${charge}`);
  return `${Math.abs(charge)}${charge > 0 ? "+" : "-"}`;
}

/** The records, and the serial that each atom was given. */
export function atomRecords(
  structure: Structure,
  { warn }: WriteContext,
): { records: string[]; serials: string[] } {
  const { coordinates } = structure;
  const fields = fieldsOf(structure);
  const { name, alternate, residue, chain, number, insertion, occupancy, bFactor, segment, charge } = fields;
  const symbols = symbolsOf(structure, fields, warn);
  const standard = standardAtoms(fields, symbols.length);
  const polymer = polymerAtoms(fields, standard);
  const chains = chainIds(chain ?? [], warn);
  const counts = new Map<string, number>();
  const records: string[] = [];
  const serials: string[] = [];
  const optional = (value: number, what: string): string =>
    Number.isNaN(value) ? "      " : fixed(value, 6, [2, 0], what, warn);

  for (const [atom, symbol] of symbols.entries()) {
    counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
    const numbered = `${symbol.toUpperCase()}${counts.get(symbol)}`;
    const label =
      fit(name?.[atom], 4, "names of atoms", warn) || (numbered.length > 4 ? symbol.toUpperCase() : numbered);
    const indented = label.length < 4 && symbol.length === 1 && !/^\d/.test(label);
    const sequence = number?.[atom] ?? 1;
    const place =
      (fit(residue?.[atom], 4, "names of residues", warn) || "UNL").padStart(3).padEnd(4) +
      (chains.get(chain?.[atom]) ?? (residue ? " " : "A")) +
      (Number.isNaN(sequence) ? "    " : whole(sequence, 4, "the residue number")) +
      fit(insertion?.[atom], 1, "insertion codes", warn).padEnd(1);
    const serial = whole(records.length + 1, 5, "the serial number");
    serials.push(serial);
    records.push(
      [
        standard[atom] ? "ATOM  " : "HETATM",
        serial,
        (indented ? `  ${label}` : ` ${label}`).padEnd(5),
        fit(alternate?.[atom], 1, "labels of alternate locations", warn).padEnd(1),
        place,
        "   ",
        ...[0, 1, 2].map((axis) => fixed(coordinates[3 * atom + axis]!, 8, [3, 2], "a coordinate", warn)),
        optional(occupancy?.[atom] ?? 1, "an occupancy"),
        optional(bFactor?.[atom] ?? 0, "a B factor"),
        "      ",
        fit(segment?.[atom], 4, "ids of segments", warn).padEnd(4),
        symbol.toUpperCase().padStart(2),
        chargeField(charge?.[atom]),
      ].join(""),
    );
    const continues = polymer[atom + 1] && chainContinues(fields, atom);
    if (polymer[atom] && !continues)
      records.push(`TER   ${whole(records.length + 1, 5, "the serial number")}      ${place}`);
  }
  return { records, serials };
}
