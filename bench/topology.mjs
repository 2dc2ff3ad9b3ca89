// Molecules and bonds in boxes of water, beside RDKit: node bench/topology.mjs
// It needs Debian's python3-rdkit.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createStructure, findMolecules, moleculeKinds, perceiveBonds } from "@seamm-ts/molsystem";
import { findSubstructures } from "@seamm-ts/molsystem/chemistry";
import { inScratch, median, ratio, report, timeCommand } from "./measure.mjs";

const WATERS = 100_000;
const ROUNDS = 15;

/** Waters on a grid at about 1 g/mL, in a cell that cuts through those at its faces. */
function waterBox(waters) {
  const side = Math.ceil(Math.cbrt(waters));
  const length = 3.1 * side;
  const coordinates = new Float64Array(9 * waters);
  const bonds = [];
  for (let water = 0; water < waters; water++) {
    const corner = [water % side, Math.floor(water / side) % side, Math.floor(water / side ** 2)];
    [0, 0, 0, 0.757, 0.586, 0, -0.757, 0.586, 0].forEach((value, k) => {
      coordinates[9 * water + k] = (3.1 * corner[k % 3] + value + length) % length;
    });
    bonds.push([3 * water, 3 * water + 1, 1], [3 * water, 3 * water + 2, 1]);
  }
  const atomicNumbers = Uint8Array.from({ length: 3 * waters }, (_, atom) => (atom % 3 === 0 ? 8 : 1));
  return createStructure({ atomicNumbers, coordinates, bonds, cell: [length, length, length, 90, 90, 90] });
}

const RDKIT = `
import statistics, sys, time
from rdkit import Chem
waters, rounds = map(int, sys.argv[1:])
mol = Chem.MolFromSmiles(".".join(["O([H])[H]"] * waters), sanitize=False)
times = []
for _ in range(rounds):
    start = time.perf_counter()
    count = len(Chem.GetMolFrags(mol))
    times.append(time.perf_counter() - start)
    assert count == waters
print(1000 * statistics.median(times))
`;

/** Each task, and how to count the waters in its result. */
const TASKS = {
  findMolecules: [findMolecules, (molecules) => molecules.length],
  perceiveBonds: [perceiveBonds, ({ bonds }) => bonds.i.length / 2],
  moleculeKinds: [moleculeKinds, ([kind]) => kind.atoms.length],
  findSubstructures: [(box) => findSubstructures(box, "[OX2H2]"), (matches) => matches.length],
};

/** The ms for one box. A small box is done ten times and its results kept, so that both sizes fill as much memory. */
async function time([task, count], box) {
  const waters = box.atomicNumbers.length / 3;
  const results = [];
  const start = performance.now();
  // New objects, so that nothing is remembered from the last round.
  while (results.length < WATERS / waters) results.push(await task({ ...box, bonds: { ...box.bonds } }));
  const ms = (performance.now() - start) / results.length;
  if (count(results[0]) !== waters) throw new Error(`Found ${count(results[0])} of ${waters} waters`);
  return ms;
}

const boxes = [waterBox(WATERS / 10), waterBox(WATERS)];
const rows = [];
for (const [name, task] of Object.entries(TASKS)) {
  const times = [[], []];
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [size, box] of boxes.entries()) times[size].push(await time(task, box));
  }
  const [small, large] = times.map((values) => median(values.slice(1)));
  if (name === "findMolecules") {
    const rdkit = await inScratch((folder) => {
      writeFileSync(join(folder, "fragments.py"), RDKIT);
      return Number(
        timeCommand(["/usr/bin/python3", join(folder, "fragments.py"), String(WATERS), "3"]).stdout,
      );
    });
    rows.push(ratio("`findMolecules` on 100,000 waters, to RDKit's `GetMolFrags`", large, rdkit, "ms", 1));
  }
  rows.push(ratio(`100,000 waters to 10,000: \`${name}\``, large, small, "ms", 12));
}
report(rows);
