// Paths and names that a shell, SQL, HTML, a spreadsheet or a program's input would take for something else.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { controlParameters } from "@seamm-ts/control-parameters";
import { initialization, lammps, nve, velocities } from "@seamm-ts/lammps-step";
import { readStructures } from "@seamm-ts/molsystem/node";
import { Flowchart } from "@seamm-ts/seamm-core";
import { saveFlowchart } from "@seamm-ts/seamm-core/node";
import { fromSmiles, loop, table, writeStructure } from "@seamm-ts/standard-steps";
import { forcefield, packmol } from "@seamm-ts/standard-steps/node";
import { energy, xtb } from "@seamm-ts/xtb-step";
import { expect, it } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { fluxArguments, seamm } from "./support.js";

const ODD = `-é 'a' "b" $HOME $(touch harm) %s 100% {x},#;&<i>`;
const NAME = `=1+1'); DROP TABLE system;-- $(touch harm) \${x} </script><img src=x> "q" $& &\nshell touch harm`;
const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const filesIn = (folder: string): string[] => readdirSync(folder, { recursive: true }) as string[];

it.skipIf(["xtb", "lmp", "packmol"].some(lacks))("a job takes odd paths and names as they are", async () => {
  const cwd = join(scratch(), ODD);
  const [root, temporary, job] = ["root", "tmp", "job"].map((name) => `${ODD} ${name}`) as [
    string,
    string,
    string,
  ];
  for (const folder of [root, temporary]) mkdirSync(join(cwd, folder), { recursive: true });
  const bad = ["--version", "C; touch harm", "$(touch harm)", "=cmd|' /C calc'!A0", "<script>"];
  const rows = [[NAME, "O"], ...bad.map((smiles) => ["-rf", smiles])];
  writeFileSync(
    join(cwd, `${ODD}.csv`),
    `Name,SMILES\n${rows.map((row) => row.map(quoted).join()).join("\n")}\n`,
  );

  const name = "molecules";
  const named = { structure: "system", systemName: "$Name", configurationName: "$Name" } as const;
  const chart = new Flowchart({ title: NAME }).add(
    controlParameters({ variables: { table: { optional: false, type: "file" } } }),
    forcefield({ file: "starter.frc" }),
    table({ method: "read", name, filename: "$table" }),
    loop({ type: "rows", table: name }, [
      fromSmiles({ smiles: "$SMILES", ...named }),
      xtb([energy({ results: { total_energy: { table: name, column: "E" } } })]),
      writeStructure({ file: "/out.sdf" }),
      packmol({
        molecules: [{ definition: "$SMILES" }],
        shape: "cubic",
        atomCount: 12,
        density: "0.1 g/mL",
        ...named,
      }),
      lammps([initialization(), velocities({ T: 50 }), nve({ time: 0.05, timeStep: 0.5, sampling: 1 })]),
    ]),
    table({ method: "saveAs", name, filename: "results.csv" }),
  );
  await saveFlowchart(chart, join(cwd, `${ODD}.flow`));
  const args = ["run", "--root", root, "--job-dir", job, "--", `${ODD}.flow`, "--", `${ODD}.csv`];
  const { status, stdout, stderr } = seamm(args, { cwd, env: { TMPDIR: join(cwd, temporary) } });
  expect(status, stderr).toBe(3);
  expect(stdout).toContain(`1 of 6 finished, 5 failed`);

  const read = (file: string): string => readFileSync(join(cwd, job, file), "utf8");
  const stored = await readStructures(join(cwd, job, "seamm.db"));
  expect(stored.map((it) => it.systemName)).toEqual([NAME, NAME]);
  expect((await readStructures(join(cwd, job, "out.sdf")))[0]!.systemName).toContain("DROP TABLE");
  expect(read("results.csv")).toContain(`${quoted(`'${NAME.replace(";-", ";'-")}`)},O,-5.0`);
  expect(read("results.csv")).toContain("'=cmd");
  const files = filesIn(join(cwd, job));
  const pages = files.filter((file) => file.endsWith(".html"));
  expect(pages).toHaveLength(1);
  expect(read(pages[0]!).includes("<img src=x>")).toBe(false);
  for (const file of files.filter((it) => /(input\.dat|\.inp|coord\.xyz)$/.test(it)))
    expect(read(file)).not.toContain("touch");
  expect(filesIn(cwd).filter((file) => /(^|\/)harm$/.test(file))).toEqual([]);
  expect(readdirSync(join(cwd, temporary))).toEqual([]);
});

it("so do convert, ff and kappa", () => {
  const cwd = scratch();
  writeFileSync(join(cwd, `${ODD}.smi`), `O ${ODD}\n`);
  expect(seamm(["convert", "--", `${ODD}.smi`, `${ODD}.db`], { cwd }).status).toBe(0);
  const typed = seamm(["ff", "--forcefield=starter", "--lammps", ODD, "--", `${ODD}.db`], { cwd });
  expect([typed.status, typed.stdout]).toEqual([0, expect.stringContaining(ODD)]);
  expect(readFileSync(join(cwd, ODD, "input.dat"), "utf8")).not.toContain("touch");
  expect(seamm(["kappa", "--graphs", ODD, ...fluxArguments(join(cwd, ODD, ODD))], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, ODD, "conductivity.html"), "utf8").includes("&<i>")).toBe(false);
});
