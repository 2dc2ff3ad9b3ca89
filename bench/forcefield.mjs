// Typing and energy expressions, beside LAMMPS reading the result: node bench/forcefield.mjs
// It needs lmp, and oplsaa.frc and pcff2018.frc: from `seamm install forcefields`, or in SEAMM_REFERENCE.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { energyExpression, lammpsInput } from "@seamm-ts/ff-util";
import { loadForcefield } from "@seamm-ts/ff-util/node";
import { createStructure } from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { inScratch, LONG, median, ratio, report, timeCommand, timeWithMemory } from "./measure.mjs";

const ATOMS = 100_000;
const ROUNDS = LONG ? 5 : 3;
const folders = process.env.SEAMM_REFERENCE ? [join(process.env.SEAMM_REFERENCE, "forcefields")] : [];

/** Toluene, butanol and hexane in turn, on a grid at about the density of a liquid. */
async function liquid(atoms) {
  const kinds = await Promise.all(["Cc1ccccc1", "CCCCO", "CCCCCC"].map((it) => structureFromSmiles(it)));
  const side = Math.ceil(Math.cbrt(atoms / 16.6));
  const [atomicNumbers, coordinates, bonds] = [[], [], []];
  for (let n = 0; atomicNumbers.length < atoms; n++) {
    const { atomicNumbers: z, coordinates: x, bonds: own } = kinds[n % 3];
    const corner = [n % side, Math.floor(n / side) % side, Math.floor(n / side ** 2)];
    for (const [k, order] of own.order.entries())
      bonds.push([atomicNumbers.length + own.i[k], atomicNumbers.length + own.j[k], order]);
    atomicNumbers.push(...z);
    coordinates.push(...x.map((value, k) => value + 5.7 * corner[k % 3]));
  }
  return createStructure({
    atomicNumbers,
    coordinates,
    bonds,
    cell: [...Array(3).fill(5.7 * side), 90, 90, 90],
  });
}

/** One chain of polystyrene. Typing takes no notice of where the atoms are. */
function polymer(atoms) {
  const [atomicNumbers, bonds] = [[1], []];
  const grow = (from, z, order = 1) => {
    bonds.push([from, atomicNumbers.length, order]);
    return atomicNumbers.push(z) - 1;
  };
  let end = 0;
  while (atomicNumbers.length < atoms) {
    const methylene = grow(end, 6);
    end = grow(methylene, 6);
    const ring = [grow(end, 6)];
    for (let k = 1; k < 6; k++) ring.push(grow(ring.at(-1), 6, 1 + (k % 2)));
    bonds.push([ring[5], ring[0], 1]);
    for (const carbon of [methylene, methylene, end, ...ring.slice(1)]) grow(carbon, 1);
  }
  grow(end, 1);
  return createStructure({ atomicNumbers, coordinates: new Float64Array(3 * atomicNumbers.length), bonds });
}

const BUILDERS = { liquid, polymer };

/** In a process of its own, so that reading the forcefield and compiling our code are in the time. */
async function child(file, shape, atoms, folder) {
  const structure = await BUILDERS[shape](Number(atoms));
  const start = performance.now();
  const expression = await energyExpression(await loadForcefield(file, { folders }), structure);
  console.log(performance.now() - start);
  if (!folder) return;
  const { files, commands } = await lammpsInput(expression);
  for (const [name, text] of Object.entries({ ...files, "input.dat": `${commands.join("\n")}\nrun 0\n` })) {
    writeFileSync(join(folder, name), text);
  }
}

const run = (...args) =>
  timeWithMemory([process.execPath, fileURLToPath(import.meta.url), ...args.map(String)]);
const rounds = (measure) => median(Array.from({ length: ROUNDS }, measure));
const cold = (...args) => rounds(() => Number(run(...args).stdout));

/** The ms for ten times the atoms, and for the smaller size, once the code is warm. */
async function growth(file, shape, atoms) {
  const forcefield = await loadForcefield(file, { folders });
  const structures = [await BUILDERS[shape](atoms / 10), await BUILDERS[shape](atoms)];
  const times = [[], []];
  for (let round = 0; round <= 2 * ROUNDS; round++) {
    for (const [size, structure] of structures.entries()) {
      const repeats = size === 0 ? 10 : 1;
      const start = performance.now();
      for (let k = 0; k < repeats; k++)
        await energyExpression(forcefield, { ...structure, bonds: { ...structure.bonds } });
      times[size].push((performance.now() - start) / repeats);
    }
  }
  return times.map((values) => median(values.slice(1)));
}

async function rowsFor(file) {
  const [lammps, megabytes] = await inScratch((folder) => {
    const { megabytes } = run(file, "liquid", ATOMS, folder);
    return [rounds(() => timeCommand(["lmp", "-in", "input.dat"], { cwd: folder }).ms), megabytes];
  });
  const [ours, chain] = [cold(file, "liquid", ATOMS), cold(file, "polymer", ATOMS / 10)];
  const rows = [
    ratio(`${file}: 100,000 atoms of liquid, to \`lmp\``, ours, lammps, "ms", 1),
    { name: `${file}: peak memory, with the data file`, value: megabytes, target: 1000, unit: " MB" },
    ratio(`${file}: a chain of 10,000 atoms, to the same \`lmp\``, chain, lammps, "ms"),
  ];
  for (const shape of Object.keys(BUILDERS)) {
    const [small, large] = await growth(file, shape, ATOMS);
    rows.push(ratio(`${file}: 100,000 atoms of ${shape} to 10,000`, large, small, "ms", 12));
  }
  return rows;
}

if (process.argv.length > 2) await child(...process.argv.slice(2));
else report([...(await rowsFor("oplsaa.frc")), ...(await rowsFor("pcff2018.frc"))]);
