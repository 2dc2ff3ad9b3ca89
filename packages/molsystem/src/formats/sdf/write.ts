// SDF records with SEAMM's items, and single molfiles.

import { lowestMultiplicity } from "../../composition.js";
import type { PropertyType, PropertyValue, Structure } from "../../structure.js";
import { sum } from "../../sum.js";
import type { WriteContext } from "../format.js";
import { commonOrders, hasFarImages, simpleBonds, tableBonds } from "../simple-bonds.js";
import { continuesSystem, joinsByName } from "../systems.js";
import { dataItem } from "./data-items.js";
import { ITEM_NAMES, type Overrides, toBondRows } from "./overrides.js";
import { multiplicityOf } from "./read.js";
import { molfileText, toTable } from "./write-table.js";

/** Python SEAMM splits a title at every slash and bar. The items have the exact names. */
function titleOf({ systemName = "", configurationName }: Structure): string {
  const part = (name: string): string => name.replace(/[/|]/g, "_");
  return configurationName ? `SEAMM=${part(systemName)}/${part(configurationName)}` : systemName;
}

const rowsText = (rows: readonly string[]): string =>
  rows.length > 0 ? `[\n    ${rows.join(",\n    ")}\n]` : "[]";

function record(structure: Structure, before: Structure | undefined, context: WriteContext): string {
  const { atomicNumbers, coordinates: x, bonds, cell, systemName, configurationName } = structure;
  const simple = simpleBonds(bonds, atomicNumbers.length);
  const table = toTable(structure, { ...simple, order: commonOrders(simple.order) }, context);
  const isExact = bonds.order.every((order, k) => order === table.bonds.order[k]) && !hasFarImages(structure);
  const parts = [molfileText(table, titleOf(structure), context)];
  const add = (key: keyof Overrides, type: PropertyType, value: PropertyValue, text?: string): void => {
    parts.push(dataItem({ name: ITEM_NAMES[key], type, value }, context, text));
  };
  add("charge", "int", structure.charge);
  add("multiplicity", "int", structure.multiplicity);
  add(
    "xyz",
    "json",
    null,
    rowsText(Array.from(atomicNumbers, (_, k) => `[${x[3 * k]}, ${x[3 * k + 1]}, ${x[3 * k + 2]}]`)),
  );
  if (cell) add("cell", "json", cell);
  if (cell && structure.statedGroup) add("statedGroup", "str", structure.statedGroup);
  if (systemName) add("systemName", "str", systemName);
  if (configurationName) add("configurationName", "str", configurationName);
  if (!isExact) add("bonds", "json", null, rowsText(toBondRows(bonds).map((row) => JSON.stringify(row))));
  const joins = continuesSystem(before, structure);
  if (joins !== joinsByName(before, structure))
    add("configurationNumber", "int", joins ? structure.configurationNumber! : 1);
  for (const property of structure.properties ?? []) {
    const isReserved = Object.values(ITEM_NAMES).includes(property.name);
    if (isReserved)
      context.warn(
        `the property "${property.name}" is written as "${property.name}#property": its name means something else in SDF`,
      );
    parts.push(dataItem(isReserved ? { ...property, name: `${property.name}#property` } : property, context));
  }
  return `${parts.join("")}$$$$\n`;
}

export function writeSdf(structures: readonly Structure[], context: WriteContext): string {
  return structures.map((structure, k) => record(structure, structures[k - 1], context)).join("");
}

/** A molfile has no items, so it holds the charge and multiplicity only as far as its atoms show them. */
export function writeMolfile([structure]: readonly Structure[], context: WriteContext): string {
  const { atomicNumbers, charge, multiplicity } = structure!;
  const table = toTable(structure!, tableBonds(structure!, context), context);
  const shownCharge = sum(table.charges);
  const shownMultiplicity = multiplicityOf(table) ?? lowestMultiplicity(atomicNumbers, shownCharge);
  if (shownCharge !== charge)
    context.warn(`the charge of ${charge} is left out: the formal charges give ${shownCharge}`);
  if (shownMultiplicity !== multiplicity) {
    context.warn(`the multiplicity of ${multiplicity} is left out: the atoms give ${shownMultiplicity}`);
  }
  return molfileText(table, titleOf(structure!), context);
}
