// SEAMM's CMS schema, which is only written.
import { Cell } from "../cell.js";
import { elementSymbol } from "../elements.js";
import type { Structure } from "../structure.js";
import type { Format } from "./format.js";
import { type JsonObject, jsonText } from "./json-file.js";
import { groupBySystem } from "./systems.js";

/** The atoms are those of the whole cell, so the group that goes with them is P 1. Bonds count atoms from 1. */
function toConfiguration(structure: Structure): JsonObject {
  const { atomicNumbers, bonds, cell, attributes } = structure;
  const places = cell ? new Cell(cell).toFractional(structure.coordinates) : structure.coordinates;
  return {
    symbols: Array.from(atomicNumbers, elementSymbol),
    periodicity: cell ? 3 : 0,
    charge: structure.charge,
    multiplicity: structure.multiplicity,
    cell,
    spacegroup: cell && (structure.statedGroup ?? "P 1"),
    coordinates: {
      "coordinate system": cell ? "fractional" : "Cartesian",
      units: "Å",
      coordinates: Array.from(atomicNumbers, (_, atom) => [...places.subarray(3 * atom, 3 * atom + 3)]),
    },
    bonds:
      bonds.order.length > 0
        ? Array.from(bonds.order, (order, k) => [bonds.i[k]! + 1, bonds.j[k]! + 1, order])
        : undefined,
    name: structure.configurationName ?? "",
    "atom labels": attributes?.name && [...attributes.name],
  };
}

export const cms: Format = {
  name: "cms",
  description: "SEAMM's CMS schema",
  extensions: ["cms.json", "cmsschema"],
  write: (structures) =>
    jsonText({
      "schema name": "cms_schema",
      "schema version": "1.0",
      systems: groupBySystem(structures).map((configurations) => ({
        name: configurations[0]!.systemName ?? "",
        configurations: configurations.map(toConfiguration),
      })),
    }),
  holds: ["several structures", "bonds", "bond orders", "cell", "stated group", "charge", "multiplicity"],
  attributes: ["name"],
};
