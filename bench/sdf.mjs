// Reading SDF beside RDKit, and how its time and memory grow, on Linux. Build first, then: node bench/sdf.mjs
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inScratch, median, ratio, report, timeCommand } from "./measure.mjs";

const RECORDS = 10_000;
const ROUNDS = 3;

/** Rings and linkers of drugs. A molecule is a chain of them, each joined at its first and last atom. */
const STARTS = [
  "COc1ccc(cc1)",
  "CC(C)(C)OC(=O)",
  "FC(F)(F)c1cccc(c1)",
  "C[NH+]1CCN(CC1)",
  "Clc1ccc(nc1)",
  "CCS(=O)(=O)",
];
const MIDDLES = ["NC(=O)c1cc(n[nH]1)", "C1CCN(CC1)C(=O)", "Cc1nc(cs1)", "N[C@@H](C)C(=O)", "c1cnc(nc1)N"];
const ENDS = ["c1ccc2OCOc2c1", "CCC(=O)[O-]", "c1ccccc1C#N", "C1CCOCC1"];

const RDKIT = `
import json, sys, time
from rdkit import Chem
start = time.process_time()
atoms = sum(mol.GetNumAtoms() for mol in list(Chem.SDMolSupplier(sys.argv[1], removeHs=False)))
print(json.dumps({"ms": 1000 * (time.process_time() - start), "atoms": atoms}))`;

/** In a process of its own: the CPU time and the growth of the peak memory in reading a file. */
async function measureReading(path) {
  const { parseStructures } = await import("../packages/molsystem/dist/index.js");
  const [memory, start] = [process.memoryUsage.rss(), process.cpuUsage()];
  const structures = parseStructures(readFileSync(path), { filename: path });
  const { user, system } = process.cpuUsage(start);
  const atoms = structures.reduce((sum, { atomicNumbers }) => sum + atomicNumbers.length, 0);
  // The peak that Node reports starts from that of the parent process.
  const peak = 1024 * /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1];
  const megabytes = (peak - memory) / 2 ** 20;
  console.log(JSON.stringify({ ms: (user + system) / 1000, atoms, megabytes }));
}

/** The text of a catalogue: 3D molecules with their hydrogens, each with eight data items. */
async function catalogue() {
  const { formatStructures, hillFormula, molarMass } = await import("../packages/molsystem/dist/index.js");
  const { structureFromSmiles } = await import("../packages/molsystem/dist/chemistry.js");
  const molecules = [];
  for (let k = 0; k < 20; k++) {
    const smiles = [STARTS, MIDDLES, ENDS].map((parts) => parts[k % parts.length]).join("");
    molecules.push({ smiles, structure: await structureFromSmiles(smiles) });
  }
  return Array.from({ length: RECORDS }, (_, k) => {
    const { smiles, structure } = molecules[k % molecules.length];
    const id = `CPD${String(k).padStart(8, "0")}`;
    const coordinates = structure.coordinates.map((value, axis) => value + 5 * Math.sin(k + (axis % 3)));
    const items = {
      ID: id,
      SMILES: smiles,
      FORMULA: hillFormula(structure),
      MOL_WEIGHT: molarMass(structure).toFixed(3),
      CLUSTER: k % 97,
      DOCKING_SCORE: (-7 + 3 * Math.sin(k)).toFixed(5),
      SUPPLIER: `Supplier ${k % 13}`,
      SYNONYMS: `${id}-A\n${id}-B`,
    };
    const data = Object.entries(items).map(([name, value]) => `>  <${name}>\n${value}\n\n`);
    return `${formatStructures({ ...structure, systemName: id, coordinates }, { format: "mol" })}${data.join("")}$$$$\n`;
  }).join("");
}

async function compare(folder) {
  const text = await catalogue();
  const records = text.split(/(?<=\$\$\$\$\n)/);
  const file = (count) => {
    const path = join(folder, `${count}.sdf`);
    writeFileSync(path, Array.from({ length: count }, (_, k) => records[k % RECORDS]).join(""));
    return path;
  };
  const ours = (path) => [process.execPath, fileURLToPath(import.meta.url), path];
  const main = file(RECORDS);
  // The larger file is as near the limit of 256 MiB as a round number comes.
  const commands = [
    ours(main),
    ["/usr/bin/python3", "-c", RDKIT, main],
    ours(file(5000)),
    ours(file(50_000)),
  ];
  const rounds = Array.from({ length: ROUNDS }, () =>
    commands.map((command) => JSON.parse(timeCommand(command).stdout)),
  );
  const [read, rdkit, small, large] = commands.map((_, k) =>
    Object.fromEntries(
      ["ms", "atoms", "megabytes"].map((key) => [key, median(rounds.map((round) => round[k][key]))]),
    ),
  );
  if (read.atoms !== rdkit.atoms) throw new Error(`We read ${read.atoms} atoms, and RDKit ${rdkit.atoms}`);
  report([
    ratio("10,000 records parsed, to RDKit, in CPU time", read.ms, rdkit.ms, "ms", 1),
    ratio("50,000 records to 5,000: CPU time", large.ms, small.ms, "ms", 12),
    ratio("50,000 records to 5,000: memory", large.megabytes, small.megabytes, "MiB", 12),
  ]);
}

await (process.argv[2] ? measureReading(process.argv[2]) : inScratch(compare));
