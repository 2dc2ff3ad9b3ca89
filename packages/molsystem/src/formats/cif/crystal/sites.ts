// The atom sites of a small-molecule or inorganic CIF.
import { Cell } from "../../../cell.js";
import { transform } from "../../../crystal/matrix.js";

import { elementSymbol } from "../../../elements.js";
import type { CellParameters } from "../../../structure.js";
import { add, type Vector, vectorAt } from "../../../vectors.js";
import type { Lines } from "../../lines.js";
import { show, someOf } from "../../wording.js";
import type { Nuclide } from "../../words.js";
import type { CifColumn } from "../syntax/column.js";
import type { CifBlock } from "../syntax/document.js";
import { nuclideOfType, nuclidesOfLabel, parseFormula } from "./elements.js";

/** One row of `_atom_site` that is an atom. */
export interface Site extends Nuclide {
  readonly row: number;
  readonly label: string | undefined;
  readonly type: string | undefined;
  /** Fractional in a cell, and otherwise Cartesian. */
  readonly position: Vector;
  readonly occupancy: number;
  readonly disorderGroup: string | undefined;
}

/** Refinement can give somewhat more than 1. Far more is a percentage, or another column. */
const MAX_OCCUPANCY = 2;
/** Centroids, peaks of residual density and vacancies. */
const DUMMY = /^(?:q|x|cg|cent|centroid|cnt|ct|du|dum|dummy|vac)(?![a-z])/i;

export const siteName = ({ label, row }: Pick<Site, "label" | "row">): string => label ?? `site ${row + 1}`;

function coordinateColumns(block: CifBlock, kind: string): CifColumn[] | undefined {
  const columns = [..."xyz"].map((axis) => block.column(`_atom_site_${kind}_${axis}`));
  const given = columns.find((column) => column !== undefined);
  if (!given) return undefined;
  return columns.map((column, axis) => {
    if (column?.length !== given.length)
      throw given.error(`_atom_site_${kind}_${"xyz"[axis]} is missing from this loop`);
    return column;
  });
}

/** The table of sites. */
export class SiteTable {
  readonly sites: Site[] = [];
  readonly #block: CifBlock;
  readonly #anchor: CifColumn;

  constructor(block: CifBlock, lines: Lines, cell: CellParameters | undefined) {
    const fractional = coordinateColumns(block, "fract");
    const axes = (cell && fractional) ?? coordinateColumns(block, "Cartn");
    if (!axes) {
      if (fractional)
        throw fractional[0]!.error("fractional coordinates need a cell, but there is no _cell_length_a");
      throw lines.error(
        `data_${block.name} has no atoms: expected _atom_site_fract_x, _y and _z`,
        block.line,
      );
    }
    this.#block = block;
    this.#anchor = axes[0]!;
    const place = cell && !fractional ? this.#toFractional(cell) : (position: Vector): Vector => position;
    const [x, y, z] = axes.map((column) => column.numbers());
    const [labels, types, flags, groups] = ["label", "type_symbol", "calc_flag", "disorder_group"].map(
      (name) => this.column(name),
    );
    const occupancies = this.column("occupancy");
    if (!labels && !types)
      throw this.#anchor.error("the sites have neither _atom_site_label nor _atom_site_type_symbol");
    const known = new Set([
      ...(parseFormula(block.text("_chemical_formula_sum"))?.keys() ?? []),
      ...(block.column("_atom_type_symbol")?.texts() ?? []).flatMap(
        (type) => nuclideOfType(type ?? "")?.z ?? [],
      ),
    ]);
    const skipped: string[] = [];
    const guessed: string[] = [];
    for (let row = 0; row < this.#anchor.length; row++) {
      const [label, type] = [labels?.text(row), types?.text(row)];
      const position = [x![row]!, y![row]!, z![row]!];
      const occupancy = occupancies?.number(row) ?? 1;
      const typed = nuclideOfType(type ?? "");
      const text = type ?? label ?? "?";
      const nuclides = typed ? [typed] : nuclidesOfLabel(text, known);
      if (
        /^dum/i.test(flags?.text(row) ?? "") ||
        (occupancy <= 0 && occupancy > -1) ||
        position.every(Number.isNaN) ||
        (!typed && DUMMY.test(text))
      ) {
        skipped.push(siteName({ label, row }));
        continue;
      }
      const unknown = position.findIndex((value) => !(Math.abs(value) < 1e9));
      if (unknown >= 0)
        throw axes[unknown]!.error(`${siteName({ label, row })} has no usable coordinate`, row);
      if (occupancy < 0 || occupancy > MAX_OCCUPANCY)
        throw occupancies!.error(`expected an occupancy from 0 to 1, but found ${occupancy}`, row);
      const [nuclide] = nuclides.length > 0 || !label ? nuclides : nuclidesOfLabel(label, known);
      if (!nuclide)
        throw (type ? types! : (labels ?? types!)).error(
          `${show(text)} names no element; give one in _atom_site_type_symbol`,
          row,
        );
      if (nuclides.length > 1) guessed.push(`${text} as ${elementSymbol(nuclide.z)}`);
      this.sites.push({
        ...nuclide,
        row,
        label,
        type,
        position: place(position),
        occupancy,
        disorderGroup: groups?.text(row),
      });
    }
    if (this.sites.length === 0) throw this.#anchor.error("every site is a dummy, or lacks coordinates");
    if (skipped.length > 0)
      lines.warn(
        `left out sites that are dummies, empty or without coordinates: ${someOf(skipped)}`,
        this.line,
      );
    if (guessed.length > 0) {
      lines.warn(
        `some labels fit two elements: read ${someOf(guessed)}. If that is wrong, add _atom_site_type_symbol`,
        this.line,
      );
    }
  }

  /** Where the table starts. */
  get line(): number {
    return this.#anchor.line();
  }

  /** Another column of the table, by what follows `_atom_site_`. */
  column(...names: string[]): CifColumn | undefined {
    const column = this.#block.column(...names.map((name) => `_atom_site_${name}`));
    if (column && column.length !== this.#anchor.length) {
      throw column.error(`there are ${column.length} values for ${this.#anchor.length} sites`);
    }
    return column;
  }

  /** By the block's own matrix, if it has one, since its Cartesian axes may not be ours. */
  #toFractional(cell: CellParameters): (position: Vector) => Vector {
    const entry = (name: string): number | undefined =>
      this.#block.number(`_atom_sites_fract_tran_${name}`, `_atom_sites_fract_transform_${name}`);
    const matrix = ["11", "12", "13", "21", "22", "23", "31", "32", "33"].flatMap(
      (k) => entry(`matrix_${k}`) ?? [],
    );
    const origin = [1, 2, 3].map((k) => entry(`vector_${k}`) ?? 0);
    const frame = new Cell(cell);
    return (position) =>
      matrix.length === 9
        ? add(transform(matrix, position), origin)
        : vectorAt(frame.toFractional(position), 0);
  }
}
