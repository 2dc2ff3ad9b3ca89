// The models in the category `_atom_site` of an mmCIF block.
import { Cell } from "../../../cell.js";
import type { Structure } from "../../../structure.js";
import type { ParseOptions } from "../../format.js";
import type { Lines } from "../../lines.js";
import { addLinks, BondList } from "../../sites/bonds.js";
import { type Lattice, standardizeFrame } from "../../sites/crystal-frame.js";
import { buildModel, ensembleDetails } from "../../sites/model.js";
import {
  addTo,
  type Field,
  isBlank,
  SITE,
  type Sites,
  sameAtoms,
  type TextColumn,
} from "../../sites/sites.js";
import type { CifColumn } from "../syntax/column.js";
import type { CifBlock } from "../syntax/document.js";
import { addTemplateBonds, readConnections, readTemplates } from "./connections.js";
import {
  columnsBeside,
  interleave,
  mergeDetails,
  type RowBond,
  readCounts,
  readElements,
  readLattice,
  readOwnDetails,
  readRowBonds,
} from "./items.js";

const AXES = ["x", "y", "z"] as const;

type Columns = ReturnType<typeof columnsBeside>;

function readCoordinates(
  block: CifBlock,
  column: Columns,
  anchor: CifColumn,
  { cell }: Lattice,
  lines: Lines,
): Float64Array {
  const kind = block.has("_atom_site.Cartn_x") ? "Cartn" : "fract";
  const axes = AXES.map((axis) => {
    const found = column(`${kind}_${axis}`);
    if (!found) throw lines.error(`the atoms have no _atom_site.${kind}_${axis}`, anchor.line());
    return found;
  });
  const coordinates = interleave(axes);
  for (let k = 0; k < coordinates.length; k++) {
    if (Number.isNaN(coordinates[k]))
      throw axes[k % 3]!.error("the coordinate is not given", Math.floor(k / 3));
  }
  if (kind === "fract") {
    if (!cell) throw anchor.error("fractional coordinates need a cell, and the block has none");
    return new Cell(cell).toCartesian(coordinates);
  }
  const item = (suffix: string): number | undefined => block.number(`_atom_sites.fract_transf_${suffix}`);
  const scale = [1, 2, 3].map((row) => [
    ...[1, 2, 3].map((k) => item(`matrix[${row}][${k}]`) ?? Number.NaN),
    item(`vector[${row}]`) ?? 0,
  ]);
  if (cell && !scale.flat().includes(Number.NaN)) {
    const matrix = block.column("_atom_sites.fract_transf_matrix[1][1]")!;
    standardizeFrame(coordinates, cell, scale, (message) => lines.warn(message, matrix.line()));
  }
  return coordinates;
}

/** The atoms of all the models. */
function readSites(column: Columns, anchor: CifColumn, coordinates: Float64Array, lines: Lines): Sites {
  const filled = <T extends TextColumn | Float64Array>(values: T | undefined): T | undefined =>
    values && !isBlank(values) ? values : undefined;
  const texts = (name: string): TextColumn | undefined => filled(column(name)?.texts());
  const numbers = (name: string): Float64Array | undefined => filled(column(name)?.numbers());
  const symbols = column("type_symbol");
  if (!symbols)
    throw lines.error("the atoms have no _atom_site.type_symbol to give their elements", anchor.line());
  const [labelChain, labelNumber] = [texts("label_asym_id"), numbers("label_seq_id")];
  return {
    ...readElements(symbols),
    coordinates,
    line: (atom) => anchor.line(atom),
    name: texts("label_atom_id") ?? texts("auth_atom_id"),
    group: texts("group_PDB"),
    alternate: texts("label_alt_id"),
    residue: texts("label_comp_id") ?? texts("auth_comp_id"),
    chain: column("auth_asym_id") ? texts("auth_asym_id") : labelChain,
    number: numbers("auth_seq_id") ?? labelNumber,
    insertion: texts("pdbx_PDB_ins_code"),
    labelChain,
    labelNumber,
    occupancy: numbers("occupancy"),
    bFactor: numbers("B_iso_or_equiv"),
    segment: texts("seamm_segment_id"),
    charge: readCounts(column("pdbx_formal_charge")),
  };
}

/** The rows of each model by its number; undefined if there is only one. */
function groupModels(column: CifColumn | undefined): Map<string, number[]> | undefined {
  const numbers = column?.texts();
  if (!numbers || numbers.every((number) => number === numbers[0])) return undefined;
  const models = new Map<string, number[]>();
  for (let row = 0; row < numbers.length; row++) {
    if (numbers[row] === null) throw column!.error("the atom belongs to no model", row);
    addTo(models, numbers[row]!, row);
  }
  return models;
}

function selectRows(all: Sites, rows: readonly number[]): Sites {
  const atomicNumbers = new Uint8Array(rows.length);
  const coordinates = new Float64Array(3 * rows.length);
  rows.forEach((row, atom) => {
    atomicNumbers[atom] = all.atomicNumbers[row]!;
    for (let axis = 0; axis < 3; axis++) coordinates[3 * atom + axis] = all.coordinates[3 * row + axis]!;
  });
  const fields = (Object.keys(SITE) as Field[]).map((field) => {
    const column = all[field];
    if (!(column instanceof Float64Array)) return [field, column && rows.map((row) => column[row])];
    const values = new Float64Array(rows.length);
    for (let atom = 0; atom < rows.length; atom++) values[atom] = column[rows[atom]!]!;
    return [field, values];
  });
  return { ...Object.fromEntries(fields), atomicNumbers, coordinates, line: (atom) => all.line(rows[atom]!) };
}

/** The bonds of each model, by the places of their atoms in it. */
function splitBonds(
  bonds: RowBond[],
  models: Map<string, number[]> | undefined,
  rowCount: number,
): Map<number, RowBond[]> {
  if (!models || bonds.length === 0) return new Map([[0, bonds]]);
  const [modelOf, placeOf] = [new Uint32Array(rowCount), new Uint32Array(rowCount)];
  [...models.values()].forEach((rows, model) => {
    rows.forEach((row, place) => {
      modelOf[row] = model;
      placeOf[row] = place;
    });
  });
  const split = new Map<number, RowBond[]>();
  for (const [i, j, ...rest] of bonds) {
    if (modelOf[i] === modelOf[j]) addTo(split, modelOf[i]!, [placeOf[i]!, placeOf[j]!, ...rest]);
  }
  return split;
}

/** The syntax cannot show that a file was cut between two rows, but the habits of its writer can. */
function warnIfCut(block: CifBlock, anchor: CifColumn, models: number, lines: Lines): void {
  const last = anchor.length - 1;
  const stated = block.number("_pdbx_nmr_ensemble.conformers_submitted_total_number") ?? 0;
  if (models < stated) {
    lines.warn(
      `the entry has ${stated} models, but the file only ${models}; it may be cut short`,
      anchor.line(last),
    );
  }
  const { text } = lines;
  const endsInAtoms = text.indexOf("\n", anchor.position(last)) + 1 || text.length;
  if (/\S/.test(text.slice(endsInAtoms, endsInAtoms + 1000))) return;
  if (!text.endsWith("\n") || block.has("_audit_conform.dict_name", "_seamm_structure.model_num"))
    lines.warn("the file stops within the list of atoms; it may be cut short", anchor.line(last));
}

/** One structure for each model. */
export function readModels(block: CifBlock, lines: Lines, options: ParseOptions): Structure[] {
  const anchor = block.column("_atom_site.Cartn_x", "_atom_site.fract_x")!;
  const column = columnsBeside(block, "_atom_site", anchor);
  const lattice = readLattice(block, lines);
  const all = readSites(column, anchor, readCoordinates(block, column, anchor, lattice, lines), lines);
  const models = groupModels(column("pdbx_PDB_model_num"));
  warnIfCut(block, anchor, models?.size ?? 1, lines);

  const systemName = block.text("_entry.id") ?? (block.name || undefined);
  const representative = block.text("_pdbx_nmr_representative.conformer_id");
  const own = readOwnDetails(block);
  const templates = readTemplates(block);
  const { links, byLabelChain, byLabelNumber } = readConnections(block);
  const rowBonds = splitBonds(readRowBonds(block, lines), models, anchor.length);

  const structures: Structure[] = [];
  let first: { sites: Sites; bonds: BondList } | undefined;
  for (const [model, rows] of models ?? [["", undefined] as const]) {
    const place = structures.length;
    const sites = rows ? selectRows(all, rows) : all;
    const alike = !first || sameAtoms(first.sites, sites);
    const reusable = alike && !block.has("_geom_bond.atom_site_id_1") ? first?.bonds : undefined;
    const bonds = reusable ?? new BondList(sites.atomicNumbers.length);
    if (!reusable) {
      addTemplateBonds(bonds, sites, templates);
      const chain = byLabelChain ? sites.labelChain : sites.chain;
      const number = byLabelNumber ? sites.labelNumber : sites.number;
      addLinks(bonds, { ...sites, chain, number }, links, !alike, lines);
      for (const bond of rowBonds.get(place) ?? []) bonds.add(...bond);
    }
    first ??= { sites, bonds };
    const names = models ? ensembleDetails(model, place + 1, model === representative) : {};
    const details = mergeDetails({ systemName }, names, lattice, own[place]);
    structures.push(buildModel(sites, bonds, details, { lines, options, earlier: structures.at(-1) }));
  }
  return structures;
}
