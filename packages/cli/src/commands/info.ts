import type { PropertyValue, Structure } from "@seamm-ts/molsystem";
import { alignColumns, counted, messageOf } from "@seamm-ts/seamm-core";
import type { Command } from "../main.js";
import { expectWords } from "../options.js";
import { asInput, type Input, nameOf, readInput, withPerceivedBonds } from "../structure-input.js";
import { type Summary, summarize } from "../summary.js";
import { print, printJson, warn } from "../terminal.js";
import { deferWasmOptimization } from "../tuning.js";
import { COMMANDS } from "../usage.js";

const chemistry = (): Promise<typeof import("@seamm-ts/molsystem/chemistry")> =>
  import("@seamm-ts/molsystem/chemistry");

async function fromSmiles(smiles: string): Promise<Input> {
  const structure = await (await chemistry()).structureFromSmiles(smiles, { onWarning: warn });
  return { structures: [{ ...structure, systemName: smiles }], status: 0 };
}

export const infoCommand: Command<typeof COMMANDS.info> = async ({ options, words }) => {
  const { smiles } = options;
  expectWords(COMMANDS.info, words, smiles === undefined ? 1 : 0);
  deferWasmOptimization();
  const summaries: Summary[] = [];
  const status = await asInput(async () => {
    const input = await (smiles === undefined ? readInput(words[0]!, options) : fromSmiles(smiles));
    for (const structure of input.structures) {
      summaries.push({ ...summarize(structure), ...(options.identifiers && (await identify(structure))) });
    }
    return input.status;
  });
  if (options.json) printJson(summaries);
  else print(summaries.map(asText).join("\n\n") || `${words[0]} holds no structure.`);
  return status;
};

async function identify(structure: Structure): Promise<Pick<Summary, "smiles" | "inchikey">> {
  const { toSmiles, toInchiKey } = await chemistry();
  try {
    const bonded = withPerceivedBonds(structure);
    return { smiles: await toSmiles(bonded, { canonical: true }), inchikey: await toInchiKey(bonded) };
  } catch (error) {
    warn(`${nameOf(structure)} has no identifiers: ${messageOf(error)}`);
    return { smiles: null, inchikey: null };
  }
}

const LONGEST_VALUE = 60;

function asText(summary: Summary): string {
  const { system, configuration, cell, properties } = summary;
  const counts = (["atom", "bond", "molecule"] as const).map((what) => counted(summary[`${what}s`], what));
  const rows = [
    ["record", summary.record?.toString()],
    ["formula", `${summary.formula} (${counts.join(", ")})`],
    ["charge", `${summary.charge}`],
    ["multiplicity", `${summary.multiplicity}`],
    [
      "cell",
      cell && `${cell.slice(0, 3).map(shorten).join(" ")} Å, ${cell.slice(3).map(shorten).join(" ")}°`,
    ],
    ["space group", summary.spaceGroup?.toString()],
    ["density", summary.density && `${summary.density.toFixed(4)} g/mL`],
    ["SMILES", summary.smiles],
    ["InChIKey", summary.inchikey],
    ...Object.entries(properties).map(([name, { value, units }]) => [
      name,
      `${shorten(value)} ${units ?? ""}`,
    ]),
  ];
  const title = [system, configuration].filter(Boolean).join(" / ") || "(no name)";
  return `${title}\n${alignColumns(rows.flatMap(([name, value]) => (value ? [[`  ${name}`, value]] : [])))}`;
}

function shorten(value: PropertyValue): string {
  if (typeof value === "number") return `${Number(value.toPrecision(10))}`;
  const text = (typeof value === "string" ? value : JSON.stringify(value)).replace(/\s+/g, " ");
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
