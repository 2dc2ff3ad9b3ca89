// The tarballs, installed in an empty folder and used there.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { build as bundle } from "esbuild";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { openPage } from "../../../../scripts/browser.js";
import { asUser, installPacked, userEnvironment } from "../../../../scripts/packed.js";
import { lacks } from "../../../../scripts/testing.js";
import { ROOT } from "../support.js";

/** From xtb run by hand. */
const WATER_ENERGY = -5.070544;
/** Lennard-Jones parameters, in Å and kcal/mol (119.8 K). */
const ARGON = { sigma: 3.405, epsilon: 0.238067 };

const folder = realpathSync(mkdtempSync(join(tmpdir(), "seamm-installed-")));
const DIMER = join(folder, "dimer.xyz");
const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
const manifestOf = (name: string) =>
  JSON.parse(readFileSync(join(ROOT, "packages", name, "package.json"), "utf8"));
const command = join(folder, "node_modules/.bin/seamm");
const seamm = (args: string[], env = {}): Promise<string> =>
  asUser(folder, [command, ...args], { HOME: folder, ...env });
const node = (...args: string[]): Promise<string> =>
  asUser(folder, [process.execPath, ...args], { HOME: folder });

/** Every import path that has types. */
const ENTRIES = readdirSync(join(ROOT, "packages")).flatMap((name) =>
  Object.entries(manifestOf(name).exports).flatMap(([path, target]) =>
    typeof target === "string" ? [] : [`@seamm-ts/${name}${path.slice(1)}`],
  ),
);
const PORTABLE = ENTRIES.filter((entry) => !/lammps-step|\/(node|slurm|testing)$/.test(entry));
const importing = (entries: string[]): string =>
  entries.map((entry, index) => `export * as entry${index} from "${entry}";\n`).join("");

beforeAll(async () => {
  await installPacked(folder, ["@types/node@20"]);
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  writeFileSync(DIMER, `2\n\nAr 0 0 0\nAr 0 0 ${ARGON.sigma * 2 ** (1 / 6)}\n`);
}, 400_000);
afterAll(() => rmSync(folder, { recursive: true }), 60_000);

describe.skipIf(lacks("xtb"))("the xTB flowchart", () => {
  it("runs through npx seamm", async () => {
    await asUser(folder, ["npx", "--no", "seamm", "run", "--job-dir", "water", "examples/xtb.flow", "O"]);
    const [{ properties }] = JSON.parse(await seamm(["info", "water/seamm.db", "--json"]));
    expect(properties["total energy#xTB#GFN2-xTB"].value).toBeCloseTo(WATER_ENERGY, 5);
  });

  it("runs through run_flowchart", async () => {
    mkdirSync(join(folder, "here"));
    const report = await asUser(join(folder, "here"), [
      "npx",
      "--no",
      "run_flowchart",
      "../examples/xtb.flow",
      "O",
    ]);
    expect(report).toMatch(/Total energy +-5\.07054/);
  });

  it("runs through the API", async () => {
    // The example has no annotations, so it is JavaScript too.
    cpSync(join(folder, "examples/xtb.ts"), join(folder, "xtb.js"));
    expect(Number(/^total energy: (\S+) E_h/.exec(await node("xtb.js", "O"))?.[1])).toBeCloseTo(
      WATER_ENERGY,
      5,
    );
  });
});

describe("the entries", () => {
  it("all load in Node", async () => {
    write("all.js", `${importing(ENTRIES)}console.log("loaded");`);
    expect(await node("all.js")).toBe("loaded\n");
  });

  it.each([
    [
      "node16",
      ENTRIES.filter((entry) => !entry.includes("widgets")),
      "--module node16 --types node --lib es2022",
    ],
    ["bundler", PORTABLE, "--module esnext --moduleResolution bundler --typeRoots none"],
  ])("have types that check with %s resolution, and no skipLibCheck", async (name, entries, options) => {
    // Were the types lost, and so `any`, this error would not come.
    const mistake = 'import { xtb } from "@seamm-ts/xtb-step";\n// @ts-expect-error\nxtb(1);\n';
    write(`${name}.ts`, importing(entries) + mistake);
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const strict = "--noEmit --strict --exactOptionalPropertyTypes --target es2022";
    expect(await node(tsc, ...`${strict} ${options} ${name}.ts`.split(" "))).toBe("");
  });

  it.each([
    ["core's main entry and the widgets, as they are", ["@seamm-ts/seamm-core", "@seamm-ts/widgets"], []],
    // RDKit's loader names these in its branch for Node.
    ["all that are portable, but for RDKit's imports", PORTABLE, ["node:fs", "node:crypto"]],
  ])("bundle for a browser with esbuild: %s", async (_, entries, external) => {
    const { metafile } = await bundle({
      stdin: { contents: importing(entries), resolveDir: folder },
      bundle: true,
      format: "esm",
      external,
      write: false,
      metafile: true,
    });
    const needNode = Object.entries(metafile.inputs).filter(([, { imports }]) =>
      imports.some(({ path }) => path.startsWith("node:")),
    );
    expect(needNode.filter(([file]) => file.includes("@seamm-ts"))).toEqual([]);
  });
});

it.skipIf(lacks("chromium"))(
  "gives a Vite page molsystem, ff-util and the conductivity kernels",
  async () => {
    const root = join(folder, "page");
    cpSync(join(import.meta.dirname, "page"), root, { recursive: true });
    const config = { root, configFile: false, logLevel: "error" } as const;
    await build({ ...config, build: { minify: false, reportCompressedSize: false } });
    const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    onTestFinished(() => server.close());
    const page = await openPage(server.resolvedUrls!.local[0]!);
    const numbers = JSON.parse((await page.locator("output").textContent({ timeout: 90_000 }))!);

    // The page's two atoms are 4 Å apart.
    const [epsilon, power] = [ARGON.epsilon, (ARGON.sigma / 4) ** 6];
    expect(numbers).toMatchObject({
      dimer: {
        energy: expect.closeTo(4 * epsilon * (power ** 2 - power), 10),
        force: expect.closeTo((24 * epsilon * (2 * power ** 2 - power)) / 4, 10),
      },
      // OPLS-AA's charges for an alcohol.
      ethanol: {
        formula: "C2 H6 O",
        charges: [-0.18, 0.145, -0.683].map((charge) => expect.closeTo(charge, 10)),
      },
      conductivity: { converged: true },
      polyfills: [],
    });
    // V / (k T²) times the integral of the correlation, which is the variance times 9.5 spacings.
    const exact = (40_000e-30 / (1.380649e-23 * 100 ** 2)) * 1e18 * 9.5 * 0.01e-12;
    const { kappa, stderr } = numbers.conductivity;
    expect(stderr / exact).toBeLessThan(0.05);
    expect(Math.abs(kappa - exact)).toBeLessThan(3 * stderr);
  },
);

describe("the files beside the scripts", () => {
  it.skipIf(lacks("chromium"))("make the editor, which runs a flowchart", async () => {
    const child = spawn(command, ["edit", "--no-open", "examples/quickmin.flow"], {
      cwd: folder,
      env: { ...userEnvironment(), HOME: folder },
    });
    onTestFinished(() => void child.kill());
    const url = new URL((await once(createInterface(child.stdout), "line"))[0]);
    const page = await openPage(url.href);
    await page.getByText("Write Structure").first().waitFor();

    const headers = {
      authorization: `Bearer ${url.searchParams.get("token")}`,
      "content-type": "application/json",
    };
    const text = readFileSync(join(folder, "examples/quickmin.flow"), "utf8");
    const body = JSON.stringify({ text, values: { molecules: ["CCO"] } });
    await fetch(new URL("/api/run/start", url), { method: "POST", headers, body });
    await expect
      .poll(async () => (await fetch(new URL("/api/run", url), { headers })).json(), { timeout: 60_000 })
      .toMatchObject({ state: "finished", output: expect.stringContaining("CCO") });
  });

  it("hold the starter forcefield", async () => {
    const { energy } = JSON.parse(await seamm(["ff", DIMER, "--forcefield", "starter", "--json"]));
    expect(energy.total).toBeCloseTo(-ARGON.epsilon, 6);
  });

  it("start worker threads in a parallel loop", async () => {
    write(
      "threads.js",
      `import { threadId } from "node:worker_threads";
      import { setTimeout } from "node:timers/promises";
      export const task = { module: import.meta.url, name: "task", run: () => setTimeout(600, threadId) };`,
    );
    write(
      "loop.js",
      `import { defineStep, Flowchart } from "@seamm-ts/seamm-core";
      import { run } from "@seamm-ts/seamm-core/node";
      import { loop } from "@seamm-ts/standard-steps";
      import { task } from "./threads.js";
      const step = defineStep({
        name: "Thread",
        description: "",
        run: async (context) => console.log(await context.compute(task, null)),
      });
      const chart = new Flowchart().add(loop({ type: "each", variable: "x", values: "1 2 3 4" }, [step()]));
      await run(chart, { directory: "threads", cores: 2 });`,
    );
    expect(await node("loop.js")).toMatch(/^[1-9]\d*$/m);
  });

  it("run LAMMPS as WebAssembly once lammps.js is installed, and say so until then", async () => {
    write(
      "argon.js",
      `import { energy, initialization, lammps } from "@seamm-ts/lammps-step";
      import { Flowchart } from "@seamm-ts/seamm-core";
      import { run } from "@seamm-ts/seamm-core/node";
      import { readStructure } from "@seamm-ts/standard-steps";
      import { forcefield } from "@seamm-ts/standard-steps/node";
      const chart = new Flowchart().add(
        forcefield({ file: "starter.frc" }),
        readStructure({ file: process.argv[2] }),
        lammps([initialization(), energy({ results: { energy: { variable: "E", units: "kcal/mol" } } })]),
      );
      const environment = { ...process.env, SEAMM_MD_ENGINE: "embedded" };
      console.log((await run(chart, { environment })).variables.E);`,
    );
    const lammps = `lammps.js@${manifestOf("lammps-step").peerDependencies["lammps.js"]}`;
    await expect(node("argon.js", DIMER)).rejects.toThrow(`npm install ${lammps}`);
    await asUser(folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", lammps]);
    expect(Number(await node("argon.js", DIMER))).toBeCloseTo(-ARGON.epsilon, 6);
  });
});
