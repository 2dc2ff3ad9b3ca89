// Reading and storing a large mmCIF entry, beside gemmi. Each figure comes from a fresh process, and is the time
// from the file's name to the result, without the start of Node or Python and their imports.
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inScratch, median, ratio, report, timeCommand } from "./measure.mjs";

const ATOMS = 200_000;
const ROUNDS = 5;
const RESIDUES_PER_CHAIN = 400;
const WATERS_PER_CHAIN = 150;
const SIDE_CHAINS = Object.entries({
  GLY: "",
  ALA: "CB",
  SER: "CB OG",
  CYS: "CB SG",
  VAL: "CB CG1 CG2",
  LEU: "CB CG CD1 CD2",
  ASP: "CB CG OD1 OD2",
  MET: "CB CG SD CE",
  LYS: "CB CG CD CE NZ",
  GLN: "CB CG CD OE1 NE2",
  ARG: "CB CG CD NE CZ NH1 NH2",
  TYR: "CB CG CD1 CD2 CE1 CE2 CZ OH",
}).map(([residue, names]) => [residue, `N CA C O ${names}`.trim().split(" ")]);
const ITEMS = `group_PDB id type_symbol label_atom_id label_alt_id label_comp_id label_asym_id label_entity_id
  label_seq_id pdbx_PDB_ins_code Cartn_x Cartn_y Cartn_z occupancy B_iso_or_equiv pdbx_formal_charge auth_seq_id
  auth_comp_id auth_asym_id auth_atom_id pdbx_PDB_model_num`.split(/\s+/);
const WIDTHS = [6, 7, 1, 3, 1, 3, 2, 1, 3, 1, 8, 8, 8, 4, 6, 1, 4, 3, 2, 3, 1];

const GEMMI = `
import gemmi, sys, time
start = time.perf_counter()
structure = gemmi.read_structure(sys.argv[1])
print('{"parse": %f}' % (1000 * (time.perf_counter() - start)))`;

const chainId = (k) => (k < 26 ? "" : chainId(Math.floor(k / 26) - 1)) + String.fromCharCode(65 + (k % 26));

/** A crystal structure in the archive's layout: protein chains with their waters. */
function writeEntry(path, atoms) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const cell = [
    "length_a 310.4",
    "length_b 352.7",
    "length_c 401.2",
    "angle_alpha 90",
    "angle_beta 104.3",
    "angle_gamma 90",
  ];
  const header = [
    "data_BIG\n_entry.id BIG",
    ...cell.map((item) => `_cell.${item}`),
    "_symmetry.space_group_name_H-M 'P 1 21 1'\n#\nloop_",
    ...ITEMS.map((item) => `_atom_site.${item}`),
  ];
  writeFileSync(path, `${header.join("\n")}\n`);
  for (let chain = 0, id = 0; id < atoms; chain++) {
    let rows = "";
    for (let place = 1; place <= RESIDUES_PER_CHAIN + WATERS_PER_CHAIN; place++) {
      const water = place > RESIDUES_PER_CHAIN;
      const [residue, names] = water
        ? ["HOH", ["O"]]
        : SIDE_CHAINS[Math.floor(random() * SIDE_CHAINS.length)];
      const centre = [random(), random(), random()].map((fraction) => 300 * fraction - 80);
      for (const name of names.slice(0, atoms - id)) {
        const values = [
          ...[water ? "HETATM" : "ATOM", ++id, name[0], name, ".", residue, chainId(2 * chain + water)],
          ...[water ? 2 : 1, water ? "." : place, "?", ...centre.map((x) => (x + 4 * random()).toFixed(3))],
          ...[water && place % 20 === 0 ? "0.50" : "1.00", (15 + 90 * random()).toFixed(2), "?"],
          ...[place + 20, residue, chainId(chain), name, 1],
        ];
        rows += `${values.map((value, k) => String(value).padEnd(WIDTHS[k])).join(" ")} \n`;
      }
    }
    appendFileSync(path, rows);
  }
  appendFileSync(path, "#\n");
}

/** Runs in the fresh process. */
async function readAndStore(path, atoms) {
  const { SystemDB } = await import("../packages/molsystem/dist/index.js");
  const { readStructures } = await import("../packages/molsystem/dist/node.js");
  const db = await SystemDB.create();
  const start = performance.now();
  const [structure] = await readStructures(path);
  const parse = performance.now() - start;
  db.add(structure);
  const store = performance.now() - start;
  if (structure.atomicNumbers.length !== atoms) throw new Error(`Expected ${atoms} atoms`);
  console.log(JSON.stringify({ parse, store, megabytes: process.resourceUsage().maxRSS / 1024 }));
}

async function compare(folder) {
  const file = (atoms) => join(folder, `${atoms}.cif`);
  const ours = (atoms) => [process.execPath, fileURLToPath(import.meta.url), file(atoms), String(atoms)];
  for (const atoms of [ATOMS, 100_000, 1_000_000]) writeEntry(file(atoms), atoms);
  // The commands take turns, so that a change in the machine's load falls on all alike.
  const measure = (commands, rounds) => {
    const runs = Array.from({ length: rounds }, () =>
      commands.map((command) => JSON.parse(timeCommand(command).stdout)),
    );
    return commands.map((_, k) => (figure) => median(runs.map((run) => run[k][figure])));
  };
  const [gemmi, entry] = measure([["/usr/bin/python3", "-c", GEMMI, file(ATOMS)], ours(ATOMS)], ROUNDS);
  const [small, large] = measure([ours(100_000), ours(1_000_000)], 3);
  report([
    ratio("200,000 atoms parsed, to gemmi", entry("parse"), gemmi("parse"), "ms", 2),
    ratio("200,000 atoms parsed and stored, to gemmi", entry("store"), gemmi("parse"), "ms", 6),
    ratio("1,000,000 atoms to 100,000: parsed", large("parse"), small("parse"), "ms", 12),
    ratio("1,000,000 atoms to 100,000: parsed and stored", large("store"), small("store"), "ms", 12),
    ratio("1,000,000 atoms to 100,000: peak memory", large("megabytes"), small("megabytes"), "MB", 12),
    {
      name: "1,000,000 atoms parsed and stored: peak memory",
      value: large("megabytes"),
      target: 1500,
      unit: " MB",
    },
  ]);
}

const [path, atoms] = process.argv.slice(2);
await (path ? readAndStore(path, Number(atoms)) : inScratch(compare));
