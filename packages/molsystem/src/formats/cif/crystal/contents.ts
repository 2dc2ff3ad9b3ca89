// What the sites of a CIF put in the cell, and whether that is what the file says it holds.
import type { Lattice } from "../../../crystal/lattice.js";
import type { Operator } from "../../../crystal/operator.js";
import { FULL, orbitOf, SAME_PARTIAL_ATOM } from "../../../crystal/orbit.js";
import { PointGrid } from "../../../crystal/point-grid.js";
import type { Setting } from "../../../crystal/settings.js";
import { elementSymbol } from "../../../elements.js";
import { covalentRadius } from "../../../topology/radii.js";
import type { Vector } from "../../../vectors.js";
import type { Lines } from "../../lines.js";
import { someOf } from "../../wording.js";
import type { CifBlock } from "../syntax/document.js";
import { parseFormula } from "./elements.js";
import { type Site, type SiteTable, siteName } from "./sites.js";
import type { Judge } from "./symmetry.js";

/** Formulas are rounded, so counts may differ by this fraction. */
const COUNT_TOLERANCE = 0.03;
/** A setting is preferred only if its closest atoms are this much further apart. */
const ROOMIER = 1.1;
/** Beyond these, the search for the closest atoms looks at a sample. */
const SAMPLED_SITES = 50;
/** More sites than this on one position are a fault, and would make the search for twins quadratic. */
const MAX_SHARING = 100;

/** Atoms overlap within this part of the sum of their covalent radii. The search reaches so many Å. */
const OVERLAP = 0.6;
const OVERLAP_REACH = 1.3;
/** Refined occupancies of alternatives may add up to somewhat more than 1. */
const BOTH_PRESENT = 1.5;

/** In Å: what the rounding of one listed image of another explains. */
const EXACT_IMAGE = 0.005;

/** The sites that remain, and for each one that was listed twice, the site that it repeats. */
export interface Distinct {
  readonly kept: readonly Site[];
  readonly twins: ReadonlyMap<Site, Site>;
}

/** Leaves out the sites that repeat an earlier one. Sites that share a position by their occupancies all stay. */
export function removeRepeats(
  table: SiteTable,
  operators: readonly Operator[],
  lattice: Lattice,
  lines: Lines,
): Distinct {
  const grid = new PointGrid<Site>(lattice, SAME_PARTIAL_ATOM);
  const kept: Site[] = [];
  const twins = new Map<Site, Site>();
  const crowded: string[] = [];
  for (const site of table.sites) {
    const orbit = orbitOf(site.position, site.occupancy, operators, lattice);
    const others = [...new Set(grid.near(orbit.site))];
    if (others.length > MAX_SHARING)
      throw lines.error(
        `more than ${MAX_SHARING} sites are at the position of ${siteName(site)}`,
        table.line,
      );
    const twin = others.find((other) => {
      if (other.z !== site.z || other.isotope !== site.isotope) return false;
      if (other.occupancy + site.occupancy > FULL) return other.occupancy === site.occupancy;
      const alike =
        other.occupancy === site.occupancy &&
        other.type === site.type &&
        other.disorderGroup === site.disorderGroup;
      const elsewhere = lattice.length(lattice.gap(site.position, other.position)) > SAME_PARTIAL_ATOM;
      // Two halves of a molecule that is disordered about a special position may nearly coincide, and both count.
      const exact = orbit.positions.some(
        (image) => lattice.length(lattice.gap(image, other.position)) < EXACT_IMAGE,
      );
      return alike && (other.label === site.label || (elsewhere && exact && !site.disorderGroup));
    });
    if (twin) {
      twins.set(site, twin);
      continue;
    }
    if (others.reduce((sum, other) => sum + other.occupancy, site.occupancy) > FULL) {
      crowded.push([...others, site].map(siteName).join("/"));
    }
    kept.push(site);
    for (const position of orbit.positions) grid.add(position, site);
  }
  if (twins.size > 0) {
    const pairs = [...twins].map(([site, twin]) => `${siteName(site)} = ${siteName(twin)}`);
    lines.warn(
      `left out sites that repeat an earlier one, directly or by symmetry: ${someOf(pairs)}`,
      table.line,
    );
  }
  if (crowded.length > 0) {
    lines.warn(
      `the occupancies of a position add up to more than 1, and are kept as they are: ${someOf(crowded)}`,
      table.line,
    );
  }
  return { kept, twins };
}

/** Warns of atoms that are nearer than any bond, the usual sign of coordinates for another setting. */
export function warnOfOverlaps(
  table: SiteTable,
  sites: readonly Site[],
  operators: readonly Operator[],
  lattice: Lattice,
  lines: Lines,
): void {
  const grid = new PointGrid<{ site: Site; position: Vector }>(lattice, OVERLAP_REACH);
  for (const site of sites) {
    const orbit = orbitOf(site.position, site.occupancy, operators, lattice);
    for (const position of orbit.positions) grid.add(position, { site, position });
    const near = grid.near(orbit.site);
    for (const other of near) {
      const distance = lattice.length(lattice.gap(orbit.site, other.position));
      const limit = OVERLAP * (covalentRadius(site.z) + covalentRadius(other.site.z));
      if (
        distance <= SAME_PARTIAL_ATOM ||
        distance >= limit ||
        site.occupancy + other.site.occupancy <= BOTH_PRESENT
      )
        continue;
      lines.warn(
        `${siteName(site)} and ${siteName(other.site)} are only ${distance.toFixed(2)} Å apart: ` +
          "the coordinates may be for another setting, or occupancies may be missing",
        table.line,
      );
      return;
    }
    if (near.length > MAX_SHARING) return;
  }
}

/** How the counts of the cell differ from `_chemical_formula_sum` times Z, if they do. */
export function formulaMismatch(
  block: CifBlock,
  counts: ReadonlyMap<number, number>,
  withHydrogen = true,
): string | undefined {
  const text = block.text("_chemical_formula_sum");
  const stated = parseFormula(text);
  if (!stated) return undefined;
  const heavy = (formula: ReadonlyMap<number, number>): number =>
    [...formula].reduce((sum, [z, count]) => sum + (z > 1 ? count : 0), 0);
  const units = Number.parseFloat(block.text("_cell_formula_units_Z") ?? "");
  const factor = units || heavy(counts) / heavy(stated);
  const differs = (z: number): boolean => {
    const expected = factor * (stated.get(z) ?? 0);
    return Math.abs((counts.get(z) ?? 0) - expected) > COUNT_TOLERANCE * expected + 0.01 * factor;
  };
  if (![...stated.keys(), ...counts.keys()].some((z) => (withHydrogen || z > 1) && differs(z)))
    return undefined;
  const found = [...counts].map(([z, count]) => elementSymbol(z) + count).join(" ");
  return `the sites fill the cell with ${found}, but the stated formula is ${text!.trim()}${units ? ` with Z = ${units}` : ""}`;
}

/**
 * Chooses among settings by the stated multiplicities, then by the stated formula, and then by which keeps the
 * atoms apart. With no such evidence it takes the first.
 */
export function judgeBySites(block: CifBlock, table: SiteTable, lattice: Lattice): Judge {
  const { sites } = table;
  const multiplicities = table.column("site_symmetry_multiplicity", "symmetry_multiplicity");
  const weigh = (
    setting: Setting,
  ): { setting: Setting; multiplicity: boolean; formula: boolean; closest: number } => {
    const counts = new Map<number, number>();
    const sample = sites.slice(0, SAMPLED_SITES);
    let multiplicity = true;
    let closest = Number.POSITIVE_INFINITY;
    for (const site of sites) {
      const { positions } = orbitOf(site.position, site.occupancy, setting.operators, lattice);
      counts.set(site.z, (counts.get(site.z) ?? 0) + positions.length * site.occupancy);
      multiplicity &&= Number(multiplicities?.text(site.row)) === positions.length;
      if (!sample.includes(site)) continue;
      for (const other of sample.filter(({ occupancy }) => occupancy + site.occupancy > FULL)) {
        const distances = positions.map((position) =>
          lattice.length(lattice.separation(other.position, position)),
        );
        closest = Math.min(closest, ...distances.filter((distance) => distance > SAME_PARTIAL_ATOM));
      }
    }
    return { setting, multiplicity, formula: !formulaMismatch(block, counts, false), closest };
  };
  return (settings) => {
    let left = settings.map(weigh);
    let reason = "";
    const narrow = (why: string, test: (entry: (typeof left)[number]) => boolean): void => {
      const passed = left.filter(test);
      if (passed.length > 0 && passed.length < left.length) [left, reason] = [passed, `, which ${why}`];
    };
    narrow("gives the stated multiplicities", ({ multiplicity }) => multiplicity);
    narrow("gives the stated formula", ({ formula }) => formula);
    const roomiest = Math.max(...left.map(({ closest }) => closest));
    narrow("keeps the atoms furthest apart", ({ closest }) => closest * ROOMIER >= roomiest);
    return { setting: left[0]!.setting, reason };
  };
}
