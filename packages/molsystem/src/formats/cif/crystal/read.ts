// Reads a block of a small-molecule or inorganic CIF.
import { defaultCharge, defaultMultiplicity, elementCounts } from "../../../composition.js";
import { operatorsOf } from "../../../crystal/group.js";
import { Lattice } from "../../../crystal/lattice.js";
import { requireImagesWithinLimit } from "../../../crystal/whole-cell.js";
import type { Column, Structure } from "../../../structure.js";
import { validateStructure } from "../../../validate.js";
import type { Lines } from "../../lines.js";
import { someOf } from "../../wording.js";
import type { CifBlock } from "../syntax/document.js";
import { readBonds } from "./bonds.js";
import { type Distinct, formulaMismatch, judgeBySites, removeRepeats, warnOfOverlaps } from "./contents.js";
import { type Site, SiteTable, siteName } from "./sites.js";
import { readCell, readSymmetry } from "./symmetry.js";

function readAttributes(table: SiteTable, sites: readonly Site[]): Record<string, Column> {
  const texts = (name: string): (string | null)[] => {
    const column = table.column(name);
    return column ? sites.map(({ row }) => column.text(row) ?? null) : [];
  };
  const numbers = (name: string): Float64Array => {
    const column = table.column(name);
    return Float64Array.from(sites, ({ row }) => column?.number(row) ?? 0);
  };
  const columns: Record<string, Column> = {
    name: texts(table.column("seamm_name") ? "seamm_name" : "label"),
    isotope: numbers("seamm_isotope").map((stated, atom) => stated || sites[atom]!.isotope),
    formal_charge: numbers("seamm_formal_charge"),
    radical_electrons: numbers("seamm_radical_electrons"),
    occupancy: sites.some(({ occupancy }) => occupancy !== 1)
      ? Float64Array.from(sites, ({ occupancy }) => occupancy)
      : [],
    disorder_assembly: texts("disorder_assembly"),
    disorder_group: texts("disorder_group"),
  };
  return Object.fromEntries(Object.entries(columns).filter(([, values]) => [...values].some(Boolean)));
}

function warnOfDisorder(table: SiteTable, sites: readonly Site[], lines: Lines): void {
  const warn = (chosen: readonly Site[], message: string): void => {
    if (chosen.length > 0) lines.warn(`${message}: ${someOf(chosen.map(siteName))}`, table.line);
  };
  warn(
    sites.filter(({ occupancy }) => occupancy < 1),
    "kept every partly occupied site with its occupancy, by which it counts in the formula, mass and density",
  );
  const whole = sites.filter(
    ({ occupancy, disorderGroup }) => occupancy >= 1 && (disorderGroup ?? "0") !== "0",
  );
  if (new Set(whole.map(({ disorderGroup }) => disorderGroup)).size > 1) {
    warn(whole, "sites of different disorder groups have no partial occupancy, so each counts in full");
  }
  const hydrogens = table.column("attached_hydrogens");
  warn(
    sites.filter(({ row }) => Number(hydrogens?.text(row)) > 0),
    "some sites have attached hydrogens without coordinates, which are not added",
  );
}

/** The asymmetric unit of a block with its symmetry and listed bonds, or its molecule if it has no cell. */
export function readCrystalBlock(block: CifBlock, lines: Lines): Structure {
  const cell = readCell(block, lines);
  const table = new SiteTable(block, lines, cell);
  const lattice = cell && new Lattice(cell);
  const symmetry = lattice && readSymmetry(block, lines, cell, judgeBySites(block, table, lattice));
  const operators = operatorsOf(symmetry?.group);
  lines.check(table.line, () => requireImagesWithinLimit(table.sites.length, operators.length));
  const distinct: Distinct = lattice
    ? removeRepeats(table, operators, lattice, lines)
    : { kept: table.sites, twins: new Map() };
  const { kept } = distinct;
  warnOfDisorder(table, kept, lines);
  if (lattice) warnOfOverlaps(table, kept, operators, lattice, lines);

  const positions = Float64Array.from(kept.flatMap(({ position }) => position));
  const attributes = readAttributes(table, kept);
  const contents = {
    atomicNumbers: Uint8Array.from(kept, ({ z }) => z),
    coordinates: lattice?.cell.toCartesian(positions) ?? positions,
    ...(Object.keys(attributes).length > 0 && { attributes }),
    ...(cell && { cell }),
    ...(symmetry &&
      operators.length > 1 && {
        symmetry: { group: symmetry.group.group, operators: symmetry.group.operators },
      }),
  };
  const mismatch = cell && formulaMismatch(block, elementCounts(contents));
  if (mismatch) lines.warn(mismatch, table.line);

  const charge = block.number("_seamm_charge") ?? defaultCharge(contents);
  const systemName = block.has("_seamm_system_name") ? block.text("_seamm_system_name") : block.name;
  const configurationName = block.text("_seamm_configuration_name");
  const configurationNumber = block.number("_seamm_configuration_number");
  const structure: Structure = {
    ...(systemName && { systemName }),
    ...(configurationName && { configurationName }),
    ...(configurationNumber && { configurationNumber }),
    ...contents,
    bonds: readBonds(block, lines, distinct, symmetry && { lattice, operators, ids: symmetry.ids }),
    charge,
    multiplicity: block.number("_seamm_multiplicity") ?? defaultMultiplicity({ ...contents, charge }),
  };
  lines.check(block.line, () => validateStructure(structure));
  return structure;
}
