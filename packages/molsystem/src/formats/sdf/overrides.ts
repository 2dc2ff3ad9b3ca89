// The data items that describe the structure, and so are not properties.
import type { Bonds, CellParameters, PropertyValue } from "../../structure.js";
import type { Lines } from "../lines.js";
import type { DataItems } from "./data-items.js";

/** Atoms count from 1, as in the table. The codes are those of `Bonds`. */
export type BondRow = readonly [i: number, j: number, order: number, symop1: string, symop2: string];

export interface Overrides {
  readonly charge?: number;
  readonly multiplicity?: number;
  readonly xyz?: number[][];
  readonly cell?: CellParameters;
  readonly systemName?: string;
  readonly configurationName?: string;
  /** Our own, for bonds that a table cannot hold. */
  readonly bonds?: readonly BondRow[];
  /** Our own, where the names do not show whether a record starts a system. */
  readonly configurationNumber?: number;
  /** Our own. Without it the listed atoms would pass for the whole cell. */
  readonly statedGroup?: string;
}

/** The name of the item for each. */
export const ITEM_NAMES: Readonly<Record<keyof Overrides, string>> = {
  charge: "net charge",
  multiplicity: "spin multiplicity",
  xyz: "XYZ",
  cell: "cell",
  systemName: "system name",
  configurationName: "configuration name",
  bonds: "exact bonds",
  configurationNumber: "configuration number",
  statedGroup: "stated space group",
};

const isNumber = (value: unknown): boolean => typeof value === "number";
const isString = (value: unknown): boolean => typeof value === "string";
const isList = (
  value: unknown,
  length: number | undefined,
  fits: (item: unknown, k: number) => boolean,
): boolean => Array.isArray(value) && value.length === (length ?? value.length) && value.every(fits);

/** Removes these items from a record's, and gives their values. */
export function takeOverrides({ seamm }: DataItems, atoms: number, lines: Lines): Overrides {
  if (seamm.size === 0) return {};
  const take = <Key extends keyof Overrides>(
    key: Key,
    expected: string,
    fits: (value: PropertyValue) => boolean,
  ): Overrides[Key] => {
    const name = ITEM_NAMES[key];
    const item = seamm.get(name);
    seamm.delete(name);
    if (item && !fits(item.property.value))
      throw lines.error(`the item "${name}" should be ${expected}`, item.line);
    return item?.property.value as Overrides[Key];
  };
  const isBondField = (field: unknown, k: number): boolean =>
    k < 3
      ? Number.isInteger(field) && Number(field) >= 1 && Number(field) <= (k < 2 ? atoms : 8)
      : isString(field) && /^(\.|1(_\w+)?)$/.test(String(field));
  return {
    charge: take("charge", "a whole number", Number.isInteger),
    multiplicity: take("multiplicity", "a whole number", Number.isInteger),
    xyz: take("xyz", `x, y and z for each of the ${atoms} atoms`, (value) =>
      isList(value, atoms, (row) => isList(row, 3, isNumber)),
    ),
    cell: take("cell", "six numbers", (value) => isList(value, 6, isNumber)),
    statedGroup: take("statedGroup", "text", isString),
    systemName: take("systemName", "text", isString),
    configurationName: take("configurationName", "text", isString),
    bonds: take("bonds", "rows of two atoms, an order and two symmetry codes", (value) =>
      isList(value, undefined, (row) => isList(row, 5, isBondField)),
    ),
    configurationNumber: take("configurationNumber", "a whole number", Number.isInteger),
  };
}

export function toBondRows({ i, j, order, symop1, symop2 }: Bonds): BondRow[] {
  return Array.from(order, (type, k) => [i[k]! + 1, j[k]! + 1, type, symop1?.[k] ?? ".", symop2?.[k] ?? "."]);
}

export function fromBondRows(rows: readonly BondRow[]): Bonds {
  const [symop1, symop2] = [rows.map((row) => row[3]), rows.map((row) => row[4])];
  return {
    i: Uint32Array.from(rows, ([i]) => i - 1),
    j: Uint32Array.from(rows, ([, j]) => j - 1),
    order: Uint8Array.from(rows, ([, , order]) => order),
    ...(symop1.some((code) => code !== ".") && { symop1 }),
    ...(symop2.some((code) => code !== ".") && { symop2 }),
  };
}
