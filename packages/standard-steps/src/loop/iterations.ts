import type { System, SystemDB } from "@seamm-ts/molsystem";
import {
  type Item,
  repr,
  type StepContext,
  splitWords,
  str,
  type Table,
  Tuple,
  unknownWord,
  type Value,
} from "@seamm-ts/seamm-core";
import { cellTest, nameTest } from "./filters.js";
import type { LoopSettings } from "./parameters.js";

/** One pass through a loop's body. */
export interface Iteration extends Item {
  /** The value of `_loop_index`. */
  readonly index: Value;
  /** Sets the variables, row or configuration that the body works on. */
  enter(fork: StepContext): void;
}

export const MOST_ITERATIONS = 1_000_000;
const LONGEST_LABEL = 60;

const shorten = (text: string): string => {
  const line = text.replace(/\s+/g, " ");
  return line.length > LONGEST_LABEL ? `${line.slice(0, LONGEST_LABEL - 1)}…` : line;
};

/** Gives `iter_07` for 7 when the widest number has two digits. */
function folderNamer(numbers: readonly (string | number)[]): (number: string | number) => string {
  const width = numbers.reduce<number>((widest, number) => Math.max(widest, `${number}`.length), 0);
  return (number) => {
    const [, sign = "", digits = ""] = /^(-?)(.*)$/.exec(`${number}`)!;
    return `iter_${sign}${digits.padStart(width - sign.length, "0")}`;
  };
}

function decimalsOf(value: number): number {
  const [digits = "", exponent = "0"] = value.toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
}

/** How many values a For loop has. Throws if that is without end, or too many. */
export function countRange({ start, end, step }: Pick<LoopSettings, "start" | "end" | "step">): number {
  if (step === 0) throw new Error("the step cannot be 0");
  // The margin keeps the end in when rounding leaves it just outside, as with 0.1 to 0.3 by 0.1.
  const count = Math.max(0, Math.floor((end - start) / step + 1e-9) + 1);
  if (count > MOST_ITERATIONS)
    throw new Error(`that is ${count} iterations, and the limit is ${MOST_ITERATIONS}: check the step`);
  return count;
}

export function overRange(settings: LoopSettings): Iteration[] {
  const { variable, start, end, step } = settings;
  const isWhole = Number.isInteger(start) && Number.isInteger(step);
  const decimals = isWhole ? 0 : Math.min(100, Math.max(...[start, end, step].map(decimalsOf)));
  const texts = Array.from({ length: countRange(settings) }, (_, pass) =>
    (start + pass * step).toFixed(decimals).replace(/^-(?=[0.]*$)/, ""),
  );
  const folderOf = folderNamer(texts);
  return texts.map((text) => {
    const value = isWhole ? BigInt(Number(text)) : Number(text);
    return {
      folder: folderOf(text),
      label: `${variable} = ${str(value)}`,
      index: value,
      enter: (fork) => fork.variables.set(variable, value),
    };
  });
}

export function overValues({ variable, values }: LoopSettings): Iteration[] {
  const items: readonly Value[] =
    typeof values === "string"
      ? splitWords(values)
      : values instanceof Tuple
        ? values.items
        : Array.isArray(values)
          ? values
          : [values];
  const folderOf = folderNamer([items.length]);
  return items.map((value, position) => ({
    folder: folderOf(position + 1),
    label: `${variable} = ${shorten(str(value))}`,
    identity: repr(value),
    index: BigInt(position + 1),
    enter: (fork) => fork.variables.set(variable, value),
  }));
}

export async function overRows(table: Table, settings: LoopSettings): Promise<Iteration[]> {
  // Columns that the iterations add are not theirs to see, since a serial run's first one would not see them either.
  const { columns } = table;
  let rows = Array.from({ length: table.length }, (_, row) => row);
  if (settings.where === "column") {
    const column = columns.find(({ name }) => name === settings.column);
    if (!column)
      throw new Error(
        unknownWord(
          "column",
          settings.column,
          columns.map(({ name }) => name),
        ),
      );
    const test = await cellTest(column, settings);
    rows = rows.filter((row) => test(column.cells[row] ?? null));
  }
  const folderOf = folderNamer([table.length]);
  const texts = columns.filter(({ type }) => type === "string");
  return rows.map((row) => {
    const words = texts.flatMap(({ cells }) => cells[row] || []).map(str);
    return {
      folder: folderOf(row + 1),
      label: `row ${row + 1}${words.length > 0 ? ` (${shorten(words.slice(0, 2).join(", "))})` : ""}`,
      identity: words.slice(0, 2).join("\n"),
      index: BigInt(row),
      enter(fork) {
        const cells = new Map(columns.map(({ name, cells }) => [name, cells[row] ?? null]));
        fork.variables.set("_row", cells);
        for (const [name, cell] of settings.asVariables ? cells : [])
          fork.variables.set(name.replace(/[ \-\\/+*()]/g, "_"), cell);
        fork.commit(() => {
          table.currentRow = row;
        });
      },
    };
  });
}

export async function overSystems(database: SystemDB, settings: LoopSettings): Promise<Iteration[]> {
  const isWanted = await nameTest(settings.whereSystemName, settings.systemName);
  const hasName = await nameTest(settings.configurations, settings.configurationName);
  const choose = ({ configurations }: System): System["configurations"] => {
    if (settings.configurations === "last") return configurations.slice(-1);
    return settings.configurations === "first"
      ? configurations.slice(0, 1)
      : configurations.filter(({ name }) => hasName(name));
  };
  const configurations = database.systems.filter(({ name }) => isWanted(name)).flatMap(choose);
  const folderOf = folderNamer([configurations.length]);
  return configurations.map((configuration, position) => {
    const names = {
      "system name": configuration.system.name,
      "configuration name": configuration.name,
      "loop iteration": "",
    };
    const title = [names["system name"], names["configuration name"]].filter(Boolean).join(" / ");
    return {
      folder: names[settings.folders] || folderOf(position + 1),
      label: shorten(title) || `system ${position + 1}`,
      identity: title,
      index: BigInt(position + 1),
      enter: (fork) => fork.select(configuration),
    };
  });
}
