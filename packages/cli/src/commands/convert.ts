import { open, stat } from "node:fs/promises";
import { FormatError } from "@seamm-ts/molsystem";
import { openDatabase, saveDatabase, writeStructures } from "@seamm-ts/molsystem/node";
import { counted, InputError } from "@seamm-ts/seamm-core";
import type { Command } from "../main.js";
import { expectWords } from "../options.js";
import { asInput, readInput, withPerceivedBonds } from "../structure-input.js";
import { print, warn } from "../terminal.js";
import { deferWasmOptimization } from "../tuning.js";
import { COMMANDS } from "../usage.js";

const SQLITE_MARK = "SQLite format 3\0";

const namesDatabase = (path: string, format: string | undefined): boolean =>
  format === undefined ? /\.db$/i.test(path) : /^\.?db$/i.test(format);

/** Whether a file is there and is a database, whatever it is called. Looking into a pipe would use it up. */
async function holdsDatabase(path: string): Promise<boolean> {
  const file =
    (await stat(path).catch(() => undefined))?.isFile() && (await open(path).catch(() => undefined));
  if (!file) return false;
  try {
    const { buffer } = await file.read(Buffer.alloc(SQLITE_MARK.length), 0, SQLITE_MARK.length, 0);
    return buffer.toString("latin1") === SQLITE_MARK;
  } finally {
    await file.close();
  }
}

async function checkReplaceable(input: string, output: string): Promise<void> {
  const [source, target] = await Promise.all(
    [input, output].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (!target) return;
  const isInput = source?.dev === target.dev && source.ino === target.ino;
  const isDatabase = target.size > 0 && (/\.db$/i.test(output) || (await holdsDatabase(output)));
  if (isInput || isDatabase) {
    throw new InputError(
      `${output} is ${isInput ? "the input" : "a database"}. Give another name, or --force to replace it.`,
    );
  }
}

/** Structures would carry no templates, subsets or tables, so the database itself is saved. */
async function copyDatabase(input: string, output: string, perceives: boolean): Promise<number> {
  const db = await asInput(() => openDatabase(input));
  try {
    for (const configuration of perceives ? db.configurations : []) {
      const { structure } = configuration;
      const bonded = withPerceivedBonds(structure);
      if (bonded.bonds.order.length > structure.bonds.order.length) configuration.setStructure(bonded);
    }
    await saveDatabase(db, output);
    return db.configurations.length;
  } finally {
    db.close();
  }
}

export const convertCommand: Command<typeof COMMANDS.convert> = async ({ options, words }) => {
  expectWords(COMMANDS.convert, words, 2);
  const [input, output] = words as [string, string];
  deferWasmOptimization();
  if (!options.force) await checkReplaceable(input, output);
  const isCopy =
    namesDatabase(output, options.to) && (options.from === undefined || namesDatabase(input, options.from));
  if (isCopy && (await holdsDatabase(input))) {
    const copied = await copyDatabase(input, output, Boolean(options["perceive-bonds"]));
    print(`Wrote ${counted(copied, "structure")} to ${output}`);
    return 0;
  }
  const { structures, status } = await asInput(() => readInput(input, options));
  await writeStructures(output, structures, {
    format: options.to,
    v3000: options.v3000,
    onWarning: warn,
  }).catch((cause: unknown) => {
    throw cause instanceof FormatError ? new InputError(cause.message, { cause }) : cause;
  });
  print(`Wrote ${counted(structures.length, "structure")} to ${output}`);
  return status;
};
