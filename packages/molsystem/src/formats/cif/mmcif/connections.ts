// The bonds of a macromolecule in mmCIF: links between residues, and the bonds of each kind of residue.

import { distance } from "../../../vectors.js";
import { type Address, areAmbiguous, type BondList, forEachPair, type Link } from "../../sites/bonds.js";
import { addTo, placeKey, residueStarts, type Sites } from "../../sites/sites.js";
import type { CifBlock } from "../syntax/document.js";
import { columnsBeside, readOrder } from "./items.js";

/** Hydrogen bonds, salt bridges and mismatched base pairs are listed too, and are no bonds. */
const BONDING = /^(?:covale|disulf|metalc|modres)/i;
/** The atoms that join a residue to the next, in proteins and in nucleic acids. */
const BACKBONE_LINKS = [
  ["C", "N"],
  ["O3'", "P"],
] as const;
/** In Å. Neighbours in the list that are further apart have a gap in the chain between them. */
const LONGEST_BACKBONE_LINK = 2;

/** The rows of `_struct_conn`, and the fields of the atoms that they go by. */
export interface Connections {
  readonly links: readonly Link[];
  readonly byLabelChain: boolean;
  readonly byLabelNumber: boolean;
}

export function readConnections(block: CifBlock): Connections {
  const type = block.column("_struct_conn.conn_type_id");
  if (!type) return { links: [], byLabelChain: false, byLabelNumber: false };
  const column = columnsBeside(block, "_struct_conn", type);
  const lacks = (item: string): boolean => !block.has(`_atom_site.${item}`) || !column(`ptnr1_${item}`);
  const byLabelNumber = lacks("auth_seq_id") || !column("ptnr1_auth_seq_id")!.texts().some(Boolean);
  const byLabelChain =
    lacks("auth_asym_id") || (byLabelNumber && !column("ptnr1_auth_asym_id")!.texts().some(Boolean));
  const partner = (n: number): { address: (row: number) => Address; symmetry: (row: number) => string } => {
    const chain = column(`ptnr${n}_${byLabelChain ? "label" : "auth"}_asym_id`);
    const number = column(`ptnr${n}_${byLabelNumber ? "label" : "auth"}_seq_id`);
    const insertion = column(`pdbx_ptnr${n}_PDB_ins_code`);
    const name = column(`ptnr${n}_label_atom_id`, `ptnr${n}_auth_atom_id`);
    const residue = column(`ptnr${n}_label_comp_id`, `ptnr${n}_auth_comp_id`);
    const alternate = column(`pdbx_ptnr${n}_label_alt_id`);
    const symmetry = column(`ptnr${n}_symmetry`);
    return {
      address: (row) => ({
        place: placeKey(chain?.text(row), number?.number(row), insertion?.text(row)),
        name: name?.text(row),
        residue: residue?.text(row),
        alternate: alternate?.text(row),
      }),
      symmetry: (row) => symmetry?.text(row) ?? "1_555",
    };
  };
  const [first, second, order] = [partner(1), partner(2), column("pdbx_value_order")];
  const links: Link[] = [];
  for (let row = 0; row < type.length; row++) {
    if (!BONDING.test(type.text(row) ?? "")) continue;
    // Counting lines is slow, and each model may ask again.
    let line: number | undefined;
    links.push({
      ends: [first.address(row), second.address(row)],
      order: readOrder(order, row),
      toImage: first.symmetry(row) !== second.symmetry(row),
      line: () => (line ??= type.line(row)),
    });
  }
  return { links, byLabelChain, byLabelNumber };
}

/** A row of `_chem_comp_bond`. */
export interface TemplateBond {
  readonly first: string;
  readonly second: string;
  readonly order: number;
  readonly line: () => number;
}

/** The bonds of each chemical component, by its id. */
export function readTemplates(block: CifBlock): Map<string, TemplateBond[]> {
  const templates = new Map<string, TemplateBond[]>();
  const first = block.column("_chem_comp_bond.atom_id_1");
  if (!first) return templates;
  const column = columnsBeside(block, "_chem_comp_bond", first);
  const [second, component, order] = [column("atom_id_2"), column("comp_id"), column("value_order", "type")];
  for (let row = 0; row < first.length; row++) {
    addTo(templates, component?.text(row) ?? "", {
      first: first.text(row) ?? "",
      second: second?.text(row) ?? "",
      order: readOrder(order, row),
      line: () => first.line(row),
    });
  }
  return templates;
}

/** Bonds the atoms of each residue as its component says, and each residue of a polymer to the next. */
export function addTemplateBonds(
  bonds: BondList,
  sites: Sites,
  templates: ReadonlyMap<string, TemplateBond[]>,
): void {
  const { residue, name, labelChain, labelNumber, isotope } = sites;
  if (templates.size === 0 || !residue || !name) return;
  const starts = residueStarts(sites, name.length);
  type Residue = { readonly start: number; readonly atoms: Map<string | null | undefined, number[]> };
  const join = (
    from: Residue,
    first: string,
    to: Residue,
    second: string,
    add: (i: number, j: number) => void,
  ): void => {
    const [firsts, seconds] = [from.atoms.get(first), to.atoms.get(second)];
    if (firsts && seconds && !areAmbiguous(sites, firsts) && !areAmbiguous(sites, seconds))
      forEachPair(sites, firsts, seconds, add);
  };
  // Two kinds of residue may share a place in the sequence, so the one before is not always the last in the list.
  let recent: Residue[] = [];
  for (let run = 0; run + 1 < starts.length; run++) {
    const start = starts[run]!;
    const template = templates.get(residue[start] ?? "");
    if (!template) continue;
    const current: Residue = { start, atoms: new Map() };
    for (let atom = start; atom < starts[run + 1]!; atom++) {
      addTo(current.atoms, name[atom], atom);
      if (isotope?.[atom] === 2 && name[atom]?.startsWith("D"))
        addTo(current.atoms, `H${name[atom]!.slice(1)}`, atom);
    }
    for (const before of recent) {
      if (labelChain?.[before.start] !== labelChain?.[start]) continue;
      if (!labelNumber || labelNumber[before.start]! + 1 !== labelNumber[start]) continue;
      for (const [tail, head] of BACKBONE_LINKS) {
        join(before, tail, current, head, (i, j) => {
          if (distance(sites.coordinates, i, j) < LONGEST_BACKBONE_LINK) bonds.add(i, j, 1);
        });
      }
    }
    for (const { first, second, order } of template)
      join(current, first, current, second, (i, j) => bonds.add(i, j, order));
    recent = [...recent.slice(-3), current];
  }
}
