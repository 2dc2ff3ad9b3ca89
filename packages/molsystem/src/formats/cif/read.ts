// Reading a CIF file of any kind: each block is a macromolecule, chemical components or a small-molecule crystal.
import type { Structure } from "../../structure.js";
import type { ParseOptions } from "../format.js";
import type { Lines } from "../lines.js";
import { show } from "../wording.js";
import { readCrystalBlock } from "./crystal/read.js";
import { readModels } from "./mmcif/atom-sites.js";
import { COMPONENT_COORDINATES, readComponents } from "./mmcif/components.js";
import { CifBlock } from "./syntax/document.js";

type Reader = (block: CifBlock, lines: Lines, options: ParseOptions) => Structure[];

const RESIDUE_ITEMS = ["group_PDB", "label_comp_id", "label_atom_id", "auth_comp_id", "auth_atom_id"];

/** The content decides, since both kinds of file are named .cif. Undefined for a block without atoms. */
function chooseReader(block: CifBlock): Reader | undefined {
  const cartesian = block.has("_atom_site.Cartn_x");
  const sites = cartesian || block.has("_atom_site.fract_x");
  // An entry may describe the components of its residues too. Our own periodic structures are one component.
  const ours = block.has("_seamm_structure.model_num");
  if (block.has(...COMPONENT_COORDINATES) && (!sites || ours)) return readComponents;
  if (!sites) return undefined;
  const residues = block.has(...RESIDUE_ITEMS.map((item) => `_atom_site.${item}`));
  if (residues || (cartesian && block.has("_atom_site.id") && !block.has("_atom_site.label")))
    return readModels;
  return (crystal, lines) => [readCrystalBlock(crystal, lines)];
}

/** The structures of every block. Blocks without atoms, such as those of a publication, are passed over. */
export function* readCif(lines: Lines, options: ParseOptions): Generator<Structure> {
  let number = 0;
  let found = false;
  let empty: CifBlock | undefined;
  const describe = (block: CifBlock): string => `the block ${show(block.name)} has no atoms with coordinates`;
  for (const block of CifBlock.readAll(lines)) {
    if (empty?.has("_cell.length_a", "_chem_comp_atom.atom_id")) lines.warn(describe(empty), empty.line);
    empty = block.valid && !chooseReader(block) ? block : undefined;
    number++;
    if (empty) continue;
    found = true;
    let structures: Structure[] = [];
    const first = lines.record("block", number, () => {
      block.check();
      structures = chooseReader(block)!(block, lines, options);
      return structures[0]!;
    });
    if (!first) continue;
    for (const structure of structures)
      yield first.record ? { ...structure, record: first.record } : structure;
  }
  if (!empty) return;
  const [message, line] = [
    `${describe(empty)}; the file may be cut short`,
    lines.lineAt(lines.text.length - 1),
  ];
  if (!found) throw lines.error(message, line);
  lines.warn(message, line);
}

/** Whether the start of a text has a block. */
export function looksLikeCif(start: string): boolean {
  return /^[ \t]*data_/im.test(start) && /^[ \t]*(?:_\w|loop_)/im.test(start);
}
