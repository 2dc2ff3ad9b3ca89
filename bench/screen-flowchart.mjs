// The screen that screen.mjs and slurm.mjs time.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatStructures } from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { Flowchart } from "@seamm-ts/seamm-core";
import { saveFlowchart } from "@seamm-ts/seamm-core/node";
import { loop, readStructure, table } from "@seamm-ts/standard-steps";
import { optimization, xtb } from "@seamm-ts/xtb-step";

const SKELETONS = ["C", "CC", "CCC", "CC(C)", "C=CC", "CCCC", "COCC", "C1CCC1", "c1ccccc1", "c1ccncc1"];
const GROUPS = ["O", "N", "F", "Cl", "S", "C#N", "C=O", "C(=O)O", "C(=O)N", "OC"];

/** Writes screen.flow, which optimises the 100 molecules of in.sdf and tabulates their energies. */
export async function writeScreen(cwd) {
  const structures = [];
  for (const smiles of SKELETONS.flatMap((skeleton) => GROUPS.map((group) => skeleton + group))) {
    structures.push({ ...(await structureFromSmiles(smiles)), systemName: smiles });
  }
  writeFileSync(join(cwd, "in.sdf"), formatStructures(structures, { format: "sdf" }));
  const body = [
    table({ method: "appendRow", columns: [{ name: "name", value: "=_system_db.system.name" }] }),
    xtb([optimization({ results: { total_energy: { table: "table1" } } })]),
  ];
  const chart = new Flowchart()
    .add(readStructure({ file: "in.sdf" }), table({ columns: [{ name: "name" }] }))
    .add(loop({ type: "systems" }, body), table({ method: "saveAs", filename: "out.csv" }));
  await saveFlowchart(chart, join(cwd, "screen.flow"));
}
