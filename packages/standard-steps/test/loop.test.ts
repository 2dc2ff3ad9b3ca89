import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Flowchart, parseFlowchart, stringifyFlowchart, toPlain } from "@seamm-ts/seamm-core";
import { loadFlowchart, run } from "@seamm-ts/seamm-core/node";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, reference, scratch } from "../../../scripts/testing.js";
import { loop, table } from "../src/index.js";
import { custom, hydrogen, read, runNodes, setVariable } from "./support.js";

const create = (...names) =>
  table({ columns: names.map((name) => (typeof name === "string" ? { name } : name)) });
const append = (values, name = "table1") =>
  table({
    method: "appendRow",
    name,
    columns: Object.entries(values).map(([column, value]) => ({ name: column, value })),
  });
const column = (job, name, from = "table1") =>
  job.tables
    .get(from)
    .rows()
    .map((row) => row[name]);
const folders = (job, step) =>
  readdirSync(join(job.directory, step))
    .filter((name) => name !== "step.out")
    .sort();

/** The text of an expression in each iteration of a loop. */
async function seen(settings, expression, before = []) {
  const job = await runNodes([
    ...before,
    table({ name: "seen", columns: [{ name: "x" }] }),
    loop({ errors: "stop", ...settings }, [append({ x: `=str(${expression})` }, "seen")]),
  ]);
  return { job, values: column(job, "x", "seen") };
}

describe("For", () => {
  it.each([
    [{ start: 8, end: 10.5 }, ["8", "9", "10"], ["iter_08", "iter_09", "iter_10"]],
    [{ start: 0.1, end: 0.3, step: 0.1 }, ["0.1", "0.2", "0.3"], ["iter_0.1", "iter_0.2", "iter_0.3"]],
    [{ start: 0.3, end: -0.3, step: -0.3 }, ["0.3", "0.0", "-0.3"], ["iter_-0.3", "iter_00.0", "iter_00.3"]],
    [{ start: 3, end: 1, step: -2 }, ["3", "1"], ["iter_1", "iter_3"]],
    [{ start: 3, end: 1 }, [], []],
  ])("counts %j", async (settings, values, names) => {
    const found = await seen(settings, "i");
    expect([found.values, folders(found.job, "3")]).toEqual([values, names]);
  });

  it.each([
    [{ step: 0 }, /step cannot be 0/],
    [{ end: 1e9 }, /the limit is 1000000/],
  ])("refuses %j before it starts", async (settings, message) => {
    await expect(seen(settings, "i")).rejects.toMatchObject({
      name: "FlowchartError",
      message: expect.stringMatching(message),
    });
  });
});

describe("Foreach", () => {
  it("takes words, or a list", async () => {
    expect((await seen({ type: "each", values: "1 'a b'" }, "(_loop_index, i)")).values).toEqual([
      "(1, '1')",
      "(2, 'a b')",
    ]);
    expect((await seen({ type: "each", values: "=[1, 2.0]" }, "i")).values).toEqual(["1", "2.0"]);
  });

  it("nests, and gives the outer loop its indices back", async () => {
    const inner = loop({ variable: "j", start: 5, end: 6 }, [append({ x: "=str(_loop_indices)" })]);
    const job = await runNodes([
      create("x"),
      loop({ type: "each", values: ["a", "b"] }, [
        inner,
        append({ x: "=str(_loop_indices) + str(_loop_index)" }),
      ]),
    ]);
    expect(column(job, "x")).toEqual(["(1, 5)", "(1, 6)", "(1,)1", "(2, 5)", "(2, 6)", "(2,)2"]);
    expect(read(job, "3/iter_2/1/iter_6/iteration.out")).toContain("Step 3.1.0: Table");
    expect(read(job, "job.out")).not.toContain("one by one");
  });
});

describe("rows of a table", () => {
  const rows = () => [
    create("name", { name: "mass (u)", type: "float" }),
    ...[
      ["water", 18],
      ["ethanol", 46],
      ["Ether", 74],
      ["", ""],
    ].map(([name, mass]) => append({ name, "mass (u)": mass })),
  ];

  it.each([
    ["mass (u)", "==", "46", [1]],
    ["mass (u)", "!=", "46", [0, 2, 3]],
    ["mass (u)", ">", "46", [2]],
    ["mass (u)", ">=", "46", [1, 2]],
    ["mass (u)", "<", "100", [0, 1, 2]],
    ["mass (u)", "<=", "18", [0]],
    ["mass (u)", "between", "74", [1, 2]],
    ["name", "==", "water", [0]],
    ["name", "contains", "th", [1, 2]],
    ["name", "does not contain", "th", [0, 3]],
    ["name", "contains regexp", "(?i)^eth", [1, 2]],
    ["name", "does not contain regexp", "r\\Z", [1, 3]],
    ["name", "is empty", "", [3]],
    ["mass (u)", "is not empty", "", [0, 1, 2]],
  ])("are chosen where %s %s %s", async (name, operator, value, wanted) => {
    const { values } = await seen(
      { type: "rows", where: "column", column: name, operator, value, secondValue: "20" },
      "_loop_index",
      rows(),
    );
    expect(values.map(Number)).toEqual(wanted);
  });

  it("become variables, and get the results", async () => {
    const double = custom((_, { x }) => ({ results: { y: 2 * x } }), {
      parameters: { x: hydrogen.definition.parameters.length },
      results: { y: { description: "y" } },
    });
    const job = await runNodes([
      ...rows(),
      loop({ type: "rows" }, [
        double({ x: "=mass__u_ + len(_row['name'])", results: { y: { table: "table1" } } }),
      ]),
    ]);
    expect(column(job, "y")).toEqual([46, 106, 158, null]);
    expect(job.failures).toMatchObject([{ item: "row 4", folder: join(job.directory, "7/iter_4") }]);
  });

  it("say so when the query cannot be made", async () => {
    const query = { type: "rows", where: "column", operator: ">", value: "heavy" };
    await expect(seen({ ...query, column: "mass (u)" }, "1", rows())).rejects.toThrow(
      /float column "mass \(u\)" cannot be compared with "heavy"/,
    );
    await expect(seen({ ...query, column: "nme" }, "1", rows())).rejects.toThrow(/did you mean "name"/);
  });
});

describe("systems in the database", () => {
  const systems = () =>
    [
      ["a/1", "x"],
      ["a/1", "y", "configuration"],
      ["b", "x"],
      ["B", "z"],
    ].map(([system, configuration, handling]) => hydrogen({ system, configuration, handling }));

  it.each([
    [{}, ["a/1y", "bx", "Bz"]],
    [{ configurations: "first" }, ["a/1x", "bx", "Bz"]],
    [{ configurations: "all", whereSystemName: "matches", systemName: "[!B]*" }, ["a/1x", "a/1y", "bx"]],
    [{ whereSystemName: "matches", systemName: "*a*/?" }, ["a/1y"]],
    [{ whereSystemName: "is", systemName: "b" }, ["bx"]],
    [{ whereSystemName: "regexp", systemName: "\\d" }, ["a/1y"]],
    [{ configurations: "name is", configurationName: "x" }, ["a/1x", "bx"]],
    [{ configurations: "name matches", configurationName: "[yz]" }, ["a/1y", "Bz"]],
    [{ configurations: "name regexp", configurationName: "z" }, ["Bz"]],
  ])("are chosen by %j", async (settings, wanted) => {
    const names = "_system_db.system.name + _system_db.system.configuration.name";
    expect((await seen({ type: "systems", ...settings }, names, systems())).values).toEqual(wanted);
  });

  it("can name the folders, safely", async () => {
    expect(
      folders((await seen({ type: "systems", folders: "system name" }, "1", systems())).job, "7"),
    ).toEqual(["B~2", "a_1", "b"]);
  });
});

describe("an iteration that fails", () => {
  const flowchart = (errors) => [
    create("x"),
    loop({ type: "each", values: "1 oops 3 4", errors }, [append({ x: "=str(int(i))" })]),
    append({ x: "end" }),
  ];

  it.each([
    ["continue", ["1", "3", "4", "end"], "3 of 4 finished, 1 failed."],
    ["exit", ["1", "end"], "1 of 4 finished, 1 failed, 2 not run."],
  ])("is listed, with the policy %s", async (errors, values, summary) => {
    const job = await runNodes(flowchart(errors), { cores: 4 });
    expect(column(job, "x")).toEqual(values);
    expect(job.failures).toEqual([
      {
        item: "i = oops",
        reason: expect.stringMatching(/^step 3\.0 \(Table\): .*oops/),
        folder: join(job.directory, "3/iter_2"),
      },
    ]);
    expect(read(job, "3/iter_2/stderr.out")).toBe(`${job.failures[0].reason}\n`);
    expect(read(job, "job.out")).toContain(summary);
    expect(read(job, "job.out")).toContain(
      `1 item failed:\n  i = oops\n    ${job.failures[0].reason}\n    Its folder is ${job.failures[0].folder}`,
    );
    expect(existsSync(join(job.directory, "3/iter_4"))).toBe(errors === "continue");
  });

  it("stops the job if asked to", async () => {
    const error = await runNodes(flowchart("stop"), { cores: 4 }).catch((caught) => caught);
    expect(error.message).toMatch(/^i = oops: step 3\.0 .*\nIts folder is .*iter_2$/);
    expect(column(error.job, "x")).toEqual(["1"]);
  });
});

describe("iterations side by side", () => {
  /** A step that takes a while, and notes how many of its kind were at work at once. */
  function slow(delayOf = () => 20) {
    const watch = { now: 0, most: 0 };
    const step = custom(async (context) => {
      watch.most = Math.max(watch.most, ++watch.now);
      await sleep(delayOf(context));
      watch.now--;
    });
    return { watch, step };
  }

  it("overlap when they are independent, and not with one core", async () => {
    for (const [cores, most] of [
      [1, 1],
      [2, 4],
    ]) {
      const { watch, step } = slow();
      await runNodes(
        [
          loop({ end: 12 }, [
            setVariable({ name: "x", value: "=i" }),
            step(),
            setVariable({ name: "x", value: "=x + 1" }),
          ]),
        ],
        { cores },
      );
      expect(watch.most).toBe(most);
    }
  });

  it("do not when a variable is carried forward, and say why", async () => {
    const { watch, step } = slow();
    const job = await runNodes(
      [
        setVariable({ name: "sum", value: 0 }),
        loop({ end: 4 }, [step(), setVariable({ name: "sum", value: "=sum + i" })]),
      ],
      { cores: 4 },
    );
    expect([job.variables.sum, watch.most]).toEqual([10, 1]);
    expect(read(job, "job.out")).toContain(
      'one by one, since step 3.1 (Set) uses the variable "sum", which it changed in the iteration before',
    );
  });

  it("find out for themselves when a step carries the structure forward without saying so", async () => {
    const stretch = custom(async (context) => {
      const before = context.structure();
      await sleep(5);
      context.place(
        { ...before, coordinates: before.coordinates.map((x) => 2 * x) },
        { handling: "overwrite" },
      );
    });
    const job = await runNodes([hydrogen({ length: 1 }), loop({ end: 5 }, [stretch()])], { cores: 4 });
    expect(job.configuration.structure.coordinates[5]).toBe(32);
    expect(read(job, "job.out")).toMatch(
      /one by one, since each uses the current structure as the one before left it[\s\S]*5 of 5 finished\./,
    );
  });

  it("keep their seeds when another item or step is put before them", async () => {
    const seeds = async (values, before) => {
      const found = {};
      const note = custom((context) => {
        found[context.variables.get("_loop_index") + context.variables.get("i")] = context.seed;
      });
      await runNodes([...before, loop({ type: "each", values }, [note()])], { cores: 1 });
      return found;
    };
    const [first, second] = [await seeds("a b b", []), await seeds("c a", [hydrogen()])];
    expect(second["2a"]).toBe(first["1a"]);
    expect(new Set(Object.values(first)).size).toBe(3);
  });

  it("show their count and the time left", async () => {
    const lines = [];
    const { step } = slow(() => (lines.length > 0 ? 0 : 100));
    await runNodes([loop({ end: 400 }, [step()])], { cores: 2, onProgress: (line) => lines.push(line) });
    expect(lines[0]).toMatch(/^Step 2 Loop: \d+ of 400 done, about \d.* left/);
  });

  it("end as a serial run does, whatever their bodies do and in whatever order they finish", async () => {
    const wait = () => custom((context) => sleep(context.seed % 4))();
    const length = custom((context) => ({ results: { r: context.structure().coordinates[5] } }), {
      results: { r: { description: "r", property: "r" } },
    });
    const parts = {
      wait,
      system: () => hydrogen({ length: "$i", system: "=f's{i}'" }),
      configuration: () => hydrogen({ length: "=i + 0.5", handling: "configuration" }),
      overwrite: () => hydrogen({ length: "=i + 0.25", handling: "overwrite" }),
      measure: () => length({ results: { r: { variable: "r", table: "table1" } } }),
      row: () => append({ x: "=f'{i} {_loop_indices}'" }),
      carry: () => append({ x: "=str(r)" }),
      hidden: () => custom((context) => context.variables.set("n", context.variables.get("n") + 1n))(),
      count: () =>
        custom(async (context) =>
          context.print(
            `${(await context.shared()).database.configurations.length} so far, seed ${context.seed}`,
          ),
        )(),
      fail: () => setVariable({ name: "y", value: "=1 / (i - 2)" }),
      badCell: () => append({ k: "=i / 2" }),
    };
    const names = fc.array(fc.constantFrom(...Object.keys(parts)), { maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(
        names,
        names,
        names,
        fc.constantFrom("continue", "exit", "stop"),
        async (before, inner, after, errors) => {
          const outcome = async (cores) => {
            const make = (list) => list.map((name) => parts[name]());
            // A change that fails only when it is made is blamed on the outermost iteration that held it back.
            const nested =
              inner.length > 0
                ? [loop({ end: 3, errors }, [wait(), ...make(inner.filter((name) => name !== "badCell"))])]
                : [];
            const nodes = [
              hydrogen(),
              create("x", { name: "k", type: "integer" }),
              loop({ end: 5, errors }, [...make(before), wait(), ...nested, ...make(after)]),
            ];
            const job = await runNodes(nodes, { cores, variables: { r: 0.5, n: 0 } }).catch(
              (error) => error.job ?? Promise.reject(error),
            );
            const text = (name) =>
              read(job, name)
                .replaceAll(job.directory, "")
                .replace(/.*(one by one|Finished in).*\n/g, "");
            const stored = job.database.configurations.map((one) => [
              one.id,
              one.system.id,
              one.system.name,
              one.structure.coordinates[5],
              one.properties.list(),
            ]);
            job.database.close();
            return [
              stored,
              job.tables.get("table1").rows(),
              job.variables,
              text("job.out"),
              text("4/iter_1/iteration.out"),
              text("final_structure.mmcif"),
            ];
          };
          expect(await outcome(3)).toEqual(await outcome(1));
        },
      ),
      { numRuns: 60 },
    );
  });
});

describe("a loop made in code", () => {
  it("has the Join and arrows that Python SEAMM expects", () => {
    const chart = new Flowchart().add(loop({}, [hydrogen(), loop({}, [hydrogen()])])).add(create("x"));
    const { nodes, edges } = parseFlowchart(stringifyFlowchart(chart));
    const number = (id) => nodes.findIndex((node) => node.id === id);
    expect(nodes.map(({ name }) => name)).toEqual([
      "Start",
      "Join",
      "Loop",
      "Hydrogen",
      "Join",
      "Loop",
      "Hydrogen",
      "Table",
    ]);
    expect(edges.map(({ from, kind, to }) => `${number(from)} ${kind} ${number(to)}`).join(", ")).toBe(
      "0 next 1, 1 next 2, 2 loop 3, 3 next 4, 4 next 5, 5 loop 6, 6 next 4, 5 exit 1, 2 exit 7",
    );
    expect(toPlain(nodes[2].parameters.get("errors").value)).toBe("continue to next iteration");
  });
});

describe.skipIf(!hasReference)("Python SEAMM's c-loops", () => {
  it.each([
    [0, 1],
    [0, 4],
    [1, 4],
  ])("gives the tables of case %i on %i cores", async (index, cores) => {
    const folder = reference("flowcharts/written/c-loops");
    const { flow, cases } = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
    const job = await run(await loadFlowchart(join(folder, flow)), {
      cwd: scratch(),
      args: cases[index].args,
      cores,
    });
    for (const [name, rows] of Object.entries(cases[index].tables))
      expect(read(job, name)).toBe(rows.map((row) => `${row}\n`).join(""));
  });
});
