// What a structure has that a format cannot store.

import { lowestMultiplicity } from "../composition.js";
import type { Structure } from "../structure.js";
import { sum } from "../sum.js";
import type { Feature, Format } from "./format.js";
import { hasFarImages } from "./simple-bonds.js";
import { numbersOf } from "./valence.js";

const NAMES_SHOWN = 6;
const OCCUPANCIES = ["occupancy", "_atom_site.occupancy"];

/** The part of a format's description that says what it stores. */
export type Capacity = Pick<Format, "name" | "holds" | "attributes">;

/** For each feature, its words in a warning and whether a structure has it. */
function features({
  holds = [],
  attributes = [],
}: Capacity): [Feature, string, (structure: Structure) => unknown][] {
  const holdsCharges = holds.includes("attributes") || attributes.includes("formal_charge");
  const hasBonds = holds.includes("bonds");
  return [
    ["bonds", "the bonds", ({ bonds }) => bonds.order.length],
    ["bond orders", "the bond orders", ({ bonds }) => hasBonds && bonds.order.some((order) => order !== 1)],
    [
      "bond images",
      "the images that bonds lead to",
      (structure) => hasBonds && !structure.symmetry && hasFarImages(structure),
    ],
    ["cell", "the cell", ({ cell }) => cell],
    [
      "stated group",
      "the stated space group",
      ({ statedGroup }) => statedGroup && !/^P ?1$/.test(statedGroup),
    ],
    [
      "charge",
      "the net charge",
      (structure) =>
        structure.charge !==
        (holdsCharges && !structure.symmetry ? sum(numbersOf(structure, "formal_charge")) : 0),
    ],
    [
      "multiplicity",
      "the multiplicity",
      ({ atomicNumbers, charge, multiplicity, symmetry }) =>
        multiplicity > (symmetry ? 1 : lowestMultiplicity(atomicNumbers, charge)),
    ],
    ["velocities", "the velocities", ({ velocities }) => velocities],
    ["gradients", "the gradients", ({ gradients }) => gradients],
  ];
}

function named(what: string, names: readonly string[]): string[] {
  const distinct = [...new Set(names)];
  const more = distinct.length > NAMES_SHOWN ? `, and ${distinct.length - NAMES_SHOWN} more` : "";
  return distinct.length > 0 ? [`${what} (${distinct.slice(0, NAMES_SHOWN).join(", ")}${more})`] : [];
}

/** One warning of all that writing these structures leaves out, or undefined if nothing is. */
export function describeLosses(structures: readonly Structure[], format: Capacity): string | undefined {
  const { holds = [], attributes = [] } = format;
  const namesOf = (feature: Feature, names: (structure: Structure) => string[]): string[] =>
    holds.includes(feature) ? [] : structures.flatMap(names);
  const hasLostOccupancy =
    !holds.includes("attributes") &&
    OCCUPANCIES.some(
      (name) =>
        !attributes.includes(name) &&
        structures.some((structure) => numbersOf(structure, name).some((share) => share > 0 && share < 1)),
    );
  const lost = [
    ...features(format).flatMap(([feature, text, has]) =>
      !holds.includes(feature) && structures.some(has) ? [text] : [],
    ),
    ...(hasLostOccupancy ? ["partial occupancies (each site becomes a whole atom)"] : []),
    ...named(
      "attributes of atoms",
      namesOf("attributes", (structure) =>
        Object.keys(structure.attributes ?? {}).filter((name) => !attributes.includes(name)),
      ),
    ),
    ...named(
      "properties",
      namesOf("properties", ({ properties = [] }) => properties.map(({ name }) => name)),
    ),
  ];
  return lost.length > 0 ? `left out, since ${format.name} cannot hold them: ${lost.join("; ")}` : undefined;
}
