// The cell and the space group of a small-molecule or inorganic CIF.
import { Cell } from "../../../cell.js";
import { generate, MAX_OPERATORS, misfit, operatorsOf, SLIGHT_MISFIT } from "../../../crystal/group.js";
import { hallOperators } from "../../../crystal/hall.js";
import { identify } from "../../../crystal/identify.js";
import { rounded, ZERO } from "../../../crystal/matrix.js";
import {
  formatOperator,
  IDENTITY,
  type Operator,
  operatorKey,
  parseOperator,
  reduce,
  translationOf,
} from "../../../crystal/operator.js";
import { type Setting, type SpaceGroup, settingsOf } from "../../../crystal/settings.js";
import { assumption, settingsForCell, spaceGroup, unknownGroup } from "../../../crystal/space-group.js";
import { settingsNamed, withChoice } from "../../../crystal/symbols.js";
import type { CellParameters } from "../../../structure.js";
import { subtract, type Vector } from "../../../vectors.js";
import type { Lines } from "../../lines.js";
import { show } from "../../wording.js";
import type { CifColumn } from "../syntax/column.js";
import type { CifBlock } from "../syntax/document.js";

const SYMBOL_TAGS = [
  "_space_group_name_H-M_alt",
  "_symmetry_space_group_name_H-M",
  "_space_group_name_H-M_full",
  "_space_group_name_H-M",
  "_space_group_name_H-M_ref",
];
const HALL_TAGS = ["_space_group_name_Hall", "_symmetry_space_group_name_Hall"];
const NUMBER_TAGS = ["_space_group_IT_number", "_symmetry_Int_Tables_number"];
const OPERATOR_TAGS = ["_space_group_symop_operation_xyz", "_symmetry_equiv_pos_as_xyz"];
const ID_TAGS = ["_space_group_symop_id", "_symmetry_equiv_pos_site_id", "_symmetry_equiv_id"];
const EXOTIC_TAGS = [
  "_space_group_symop_magn_operation.xyz",
  "_space_group_symop.magn_operation_xyz",
  "_space_group_symop_ssg_operation_algebraic",
];

/** The symmetry of a block. */
export interface BlockSymmetry {
  readonly group: SpaceGroup;
  /** By the file's name for an operator: its place in the group's list, and the whole cells that the file adds. */
  readonly ids: ReadonlyMap<string, { readonly operator: number; readonly cells: Vector }>;
}

/** Picks among settings by what the atoms make of each, and says why. */
export type Judge = (settings: readonly Setting[]) => { setting: Setting; reason: string };

const ONLY_IDENTITY: BlockSymmetry["ids"] = new Map([["1", { operator: 0, cells: ZERO }]]);

function filled(block: CifBlock, tags: readonly string[]): CifColumn | undefined {
  return tags.map((tag) => block.column(tag)).find((column) => !/^[\s?.]*$/.test(column?.text() ?? ""));
}

/** Undefined if the block gives no length. An angle that is left out is 90°, as the CIF dictionary says. */
export function readCell(block: CifBlock, lines: Lines): CellParameters | undefined {
  const lengths = ["a", "b", "c"].map((axis) => `_cell_length_${axis}`);
  const first = filled(block, lengths);
  if (!first) return undefined;
  const values = [...lengths, "_cell_angle_alpha", "_cell_angle_beta", "_cell_angle_gamma"].map((tag, k) => {
    const value = block.number(tag);
    if (value !== undefined) return value;
    if (k < 3 || block.has(tag)) throw lines.error(`the cell has no value for ${tag}`, first.line());
    lines.warn(`there is no ${tag}: assumed 90°`, first.line());
    return 90;
  });
  return lines.check(
    first.line(),
    () => new Cell(values as [number, number, number, number, number, number]).parameters,
  );
}

/** The settings that the block's symbol, or else its number, may mean. */
function statedSettings(block: CifBlock): Setting[] {
  const named = settingsNamed(filled(block, [...SYMBOL_TAGS, ...NUMBER_TAGS])?.text() ?? "");
  const narrowed = withChoice(named, block.text("_space_group_IT_coordinate_system_code") ?? "?");
  return narrowed.length > 0 ? narrowed : named;
}

function fromOperators(column: CifColumn, block: CifBlock, lines: Lines): BlockSymmetry {
  if (column.length > MAX_OPERATORS) throw column.error(`there are more than ${MAX_OPERATORS} operators`);
  const listed = column
    .texts()
    .map((text, row) => lines.check(column.line(row), () => parseOperator(text ?? "?")));
  const closed = lines.check(column.line(), () => generate(listed).operators);
  const distinct = new Map<string, Operator>(
    [IDENTITY, ...listed].map((operator) => [operatorKey(operator), reduce(operator)]),
  );
  const complete = distinct.size === closed.length;
  for (const operator of closed) distinct.set(operatorKey(operator), operator);
  const operators = [...distinct.values()];

  const settings = statedSettings(block);
  const found = lines.check(column.line(), () => identify(operators, settings));
  const name = filled(block, [...SYMBOL_TAGS, ...NUMBER_TAGS])?.text() ?? "";
  const disagrees = settings[0] !== undefined && settings[0].number !== found.number;
  if (!complete) {
    // A mistyped operator also generates a group, but a larger one than any setting of the stated group.
    if (
      disagrees ||
      (settings.length > 0 && !settings.some((setting) => setting.operators.length === closed.length))
    ) {
      throw column.error(
        `the operators are not a group, nor do they generate ${show(name)}; correct the list, or remove it to use the symbol`,
      );
    }
    lines.warn(
      `the ${listed.length} symmetry operators are not a whole group: used all ${closed.length} that they generate`,
      column.line(),
    );
  } else if (disagrees) {
    lines.warn(
      `the symmetry operators are those of space group ${found.number}, not of the stated ${show(name)}: used the operators`,
      column.line(),
    );
  } else if (settings.length > 0 && settings.every((setting) => setting.operators.length > closed.length)) {
    lines.warn(
      `only ${closed.length} symmetry operators are listed, fewer than ${show(name)} has: used those listed`,
      column.line(),
    );
  }

  const places = new Map([...distinct.keys()].map((key, k) => [key, k]));
  const idColumn = block.column(...ID_TAGS);
  const ids = listed.map((operator, row) => {
    const cells = rounded(subtract(translationOf(operator), translationOf(reduce(operator))));
    const id = idColumn?.length === column.length ? idColumn.text(row) : undefined;
    return [id ?? String(row + 1), { operator: places.get(operatorKey(operator))!, cells }] as const;
  });
  return { group: { ...found, operators: operators.map(formatOperator) }, ids: new Map(ids) };
}

function fromNames(block: CifBlock, lines: Lines, cell: CellParameters, judge: Judge): SpaceGroup {
  const exotic = filled(block, EXOTIC_TAGS);
  if (exotic)
    throw exotic.error(
      "magnetic and superspace groups are not supported; give the structure in an ordinary space group",
    );
  const column = filled(block, [...SYMBOL_TAGS, ...NUMBER_TAGS]);
  const name = column?.text()?.trim() ?? "";
  const named = statedSettings(block);
  const hall = filled(block, HALL_TAGS);
  const operators = hall && hallOperators(hall.text()!);
  if (operators) {
    const group = identify(operators, named);
    if (named[0] && !named.some((setting) => setting.hall === group.hall)) {
      lines.warn(
        `the Hall symbol ${show(hall.text()!)} and the group ${show(name)} differ: used the Hall symbol`,
        hall.line(),
      );
    }
    return group;
  }
  if (!column) {
    if (hall) throw hall.error(`${show(hall.text()!)} is not a Hall symbol, and no operators are listed`);
    lines.warn("there is no space group and no list of operators: assumed P 1", block.line);
    return spaceGroup(1);
  }
  if (named.length === 0)
    throw column.error(`${unknownGroup(name).message}. Correct it, or list the symmetry operators`);
  const number = block.text(...NUMBER_TAGS);
  if (number && Number(number) !== named[0]!.number) {
    lines.warn(
      `${show(name)} is space group ${named[0]!.number}, not the stated ${show(number)}: used the symbol`,
      column.line(),
    );
  }
  const [axes] = settingsForCell(settingsOf(named[0]!.number), cell);
  if (/[HR]/.test(axes!.variant) && !named.includes(axes!)) {
    lines.warn(
      `the cell is not on the axes of ${show(name)}: used ${axes!.spaceGroup.symbol}`,
      column.line(),
    );
    return axes!.spaceGroup;
  }
  const settings = settingsForCell(named, cell);
  if (settings.length === 1) return settings[0]!.spaceGroup;
  const { setting, reason } = judge(settings);
  lines.warn(assumption(name, setting, settings, reason), column.line());
  return setting.spaceGroup;
}

/** Listed operators outrank a Hall symbol, that a Hermann-Mauguin symbol, and that a number. */
export function readSymmetry(
  block: CifBlock,
  lines: Lines,
  cell: CellParameters,
  judge: Judge,
): BlockSymmetry {
  const column = filled(block, OPERATOR_TAGS);
  const symmetry = column
    ? fromOperators(column, block, lines)
    : { group: fromNames(block, lines, cell, judge), ids: ONLY_IDENTITY };
  if (misfit(operatorsOf(symmetry.group), cell) > SLIGHT_MISFIT) {
    lines.warn(
      `the cell [${cell.join(", ")}] does not have the symmetry of ${symmetry.group.symbol || "the operators"}: ` +
        "one of them is wrong, and so distances and the density may be",
      block.column("_cell_length_a")!.line(),
    );
  }
  return symmetry;
}
