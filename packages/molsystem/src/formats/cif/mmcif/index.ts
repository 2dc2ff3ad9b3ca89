// The format mmCIF: structures with residues are written as atom sites, and all others as chemical components.
import { hillFormula } from "../../../composition.js";
import { wholeCell } from "../../../crystal/index.js";
import type { Structure } from "../../../structure.js";
import { validateStructure } from "../../../validate.js";
import type { Format, WriteContext } from "../../format.js";
import { FIELD_ATTRIBUTES, hasResidues } from "../../sites/fields.js";
import { sameColumn } from "../../sites/sites.js";
import { continuesSystem } from "../../systems.js";
import { oneLine, someOf } from "../../wording.js";
import { readCif } from "../read.js";
import { COMPONENT_ATTRIBUTES, componentItems } from "./write-component.js";
import { siteItems } from "./write-sites.js";

/** CIF allows 75 characters; the rest is for a number. */
const LONGEST_BLOCK_NAME = 65;

/** The models of each block: configurations of one system that have residues and the same cell. */
function divide(structures: readonly Structure[]): Structure[][] {
  const blocks: Structure[][] = [];
  for (const [k, structure] of structures.entries()) {
    const before = structures[k - 1];
    const joins =
      before &&
      continuesSystem(before, structure) &&
      [before, structure].every((model) => hasResidues(model) && model.atomicNumbers.length > 0) &&
      sameColumn(before.cell, structure.cell) &&
      before.statedGroup === structure.statedGroup;
    if (joins) blocks.at(-1)!.push(structure);
    else blocks.push([structure]);
  }
  return blocks;
}

function warnOfOtherForm({ attributes = {} }: Structure, residues: boolean, { warn }: WriteContext): void {
  const [held, other] = residues
    ? [FIELD_ATTRIBUTES, COMPONENT_ATTRIBUTES]
    : [COMPONENT_ATTRIBUTES, FIELD_ATTRIBUTES];
  const lost = other.filter((name) => name in attributes && !held.includes(name));
  if (lost.length > 0)
    warn(`atoms ${residues ? "with" : "without"} residues are written without ${lost.join(", ")}`);
}

function write(structures: readonly Structure[], context: WriteContext): string {
  const used = new Set<string>();
  const blocks = divide(structures).map((models, k) => {
    const [first] = models as [Structure];
    const residues = hasResidues(first);
    for (const model of models) warnOfOtherForm(model, residues, context);
    const wanted = (residues && first.systemName) || hillFormula(first) || "MOL1";
    let name = wanted.replace(/[^\w.+-]+/g, "_").slice(0, LONGEST_BLOCK_NAME);
    while (used.has(name.toLowerCase())) name += `_${k + 1}`;
    used.add(name.toLowerCase());
    const items = residues ? siteItems(models, name, context) : componentItems(first);
    return [
      `data_${name}`,
      ...(context.comment ? [`# ${oneLine(context.comment)}`] : []),
      ...items,
      "#",
      "",
    ].join("\n");
  });
  return blocks.join("");
}

/** A block without atoms is no structure to any reader. */
function writeFilled(structures: readonly Structure[], context: WriteContext): string {
  const empty = structures.flatMap(({ atomicNumbers }, k) => (atomicNumbers.length === 0 ? [k + 1] : []));
  const reason = "mmCIF cannot hold a structure without atoms";
  if (empty.length === structures.length) throw new RangeError(reason);
  if (empty.length > 0) {
    context.warn(`${reason}, so these are left out: structure ${someOf(empty.map(String), 10)}`);
  }
  return write(
    structures.filter(({ atomicNumbers }) => atomicNumbers.length > 0),
    context,
  );
}

/** The text of an mmCIF file: atoms, residues, formal charges and bonds, and the whole cell of a crystal. */
export function writeMmcif(structure: Structure): string {
  validateStructure(structure);
  return write([wholeCell(structure)], { warn: () => {} });
}

export const mmcif: Format = {
  name: "mmcif",
  description: "PDBx/mmCIF",
  extensions: ["mmcif"],
  read: readCif,
  write: writeFilled,
  holds: [
    "several structures",
    "bonds",
    "bond orders",
    "bond images",
    "cell",
    "stated group",
    "charge",
    "multiplicity",
  ],
  attributes: [...new Set([...FIELD_ATTRIBUTES, ...COMPONENT_ATTRIBUTES])],
};
