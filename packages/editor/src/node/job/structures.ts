import {
  bondOffsets,
  Cell,
  elementSymbol,
  hillFormula,
  type Property,
  type PropertyValue,
  type Structure,
  wholeCell,
} from "@seamm-ts/molsystem";
import { messageOf } from "@seamm-ts/seamm-core";
import {
  type Details,
  type Model,
  PAGE_STRUCTURES,
  type Result,
  type StructureList,
} from "../../job-protocol.js";
import { Refusal } from "../refusal.js";
import type { JobDatabase } from "./database.js";
import { sliceOf } from "./table-page.js";

const MAX_ATOMS = 100_000;

export function listStructures({ names, current }: JobDatabase, query: URLSearchParams): StructureList {
  const search = query.get("search")?.trim().toLowerCase();
  const matched = search
    ? names.filter(({ system, configuration = "" }) =>
        `${system}\n${configuration}`.toLowerCase().includes(search),
      )
    : names;
  return {
    entries: sliceOf(matched, query, PAGE_STRUCTURES),
    matched: matched.length,
    total: names.length,
    current,
  };
}

/** JSON would turn NaN and the infinities into null. */
function spelled(value: PropertyValue): PropertyValue {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(spelled);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, spelled(item)]));
}

const toResult = ({ name, value, units, description }: Property): Result => ({
  name,
  value: spelled(value),
  units,
  description,
});

function factsOf(structure: Structure): Details["facts"] {
  const { charge, multiplicity, cell, symmetry, statedGroup } = structure;
  const facts = {
    Formula: hillFormula(structure),
    Charge: String(charge),
    Multiplicity: String(multiplicity),
    "Cell lengths": cell && `${cell.slice(0, 3).join(", ")} Å`,
    "Cell angles": cell && `${cell.slice(3).join("°, ")}°`,
    "Space group": symmetry?.group ?? statedGroup,
  };
  return Object.entries(facts).filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/** A structure's names and properties; by default those of the current one, if there is any. */
export function details(database: JobDatabase, wanted: string): Details | null {
  const key = wanted || database.current;
  if (!key) return null;
  const { system, configuration } = database.find(key);
  let facts: Details["facts"];
  try {
    facts = configuration ? factsOf(configuration.structure) : [];
  } catch (error) {
    facts = [["Unreadable atoms", messageOf(error)]];
  }
  return {
    key,
    system: system.name,
    configuration: configuration?.name,
    facts,
    properties: configuration?.properties.list().map(toResult) ?? [],
    systemProperties: system.properties.list().map(toResult),
  };
}

/** The atoms and bonds to draw: those of the whole cell, for a crystal. */
export function model(database: JobDatabase, key: string): Model {
  const stored = database.find(key).configuration?.structure;
  if (!stored?.atomicNumbers.length) throw new Refusal(404, "There are no atoms to show.");
  const structure = wholeCell(stored);
  const { atomicNumbers, coordinates, bonds, cell } = structure;
  if (atomicNumbers.length > MAX_ATOMS)
    throw new Refusal(
      413,
      `This structure has ${atomicNumbers.length} atoms, and at most ${MAX_ATOMS} can be drawn.`,
    );
  const offsets = cell && bondOffsets(structure);
  const inside = [...bonds.i.keys()].filter(
    (bond) => !offsets?.subarray(3 * bond, 3 * bond + 3).some(Boolean),
  );
  return {
    symbols: Array.from(atomicNumbers, (number) => elementSymbol(number)),
    coordinates: Array.from(coordinates),
    bonds: inside.map((bond) => [bonds.i[bond]!, bonds.j[bond]!, bonds.order[bond]!]),
    crossing: bonds.i.length - inside.length,
    cell: cell && new Cell(cell).vectors,
  };
}
