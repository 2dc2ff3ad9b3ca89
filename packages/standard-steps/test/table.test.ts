import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Parameters, parseFlowchart, toValue } from "@seamm-ts/seamm-core";
import { describe, expect, it } from "vitest";
import { hasReference, reference, scratch } from "../../../scripts/testing.js";
import { loop, table } from "../src/index.js";
import { custom, read, runNodes } from "./support.js";

const columns = [
  { name: "name" },
  { name: "n", type: "integer" },
  { name: "x", type: "float", default: "0.5" },
  { name: "ok", type: "boolean" },
];
const append = (values) =>
  table({ method: "appendRow", columns: Object.entries(values).map(([name, value]) => ({ name, value })) });
const saveAs = (filename, more = {}) => table({ method: "saveAs", filename, ...more });
const readIn = (more = {}) => table({ method: "read", filename: "in.csv", ...more });
const get = (row, column, variable = "v") => table({ method: "get", row, column, variable });
const set = (row, column, value) => table({ method: "set", row, column, value });
const rowsOf = (job) => job.tables.get("table1").rows();

const INPUT = "name;n;E\nwater;3;\nmethane;5;\n";
function folderWith(text = INPUT) {
  const cwd = scratch();
  writeFileSync(join(cwd, "in.csv"), text);
  return cwd;
}

/** Makes the earlier iterations of a loop end later. */
const dawdle = custom(
  (context) => new Promise<void>((done) => setTimeout(done, 40 - 5 * Number(context.variables.get("i")))),
);

describe("Table", () => {
  it("saves typed columns as Python does", async () => {
    const job = await runNodes([
      ...[
        table({ columns }),
        append({ name: 'a, "b"\nc', n: "=7 // 2", x: "=2", ok: "yes" }),
        saveAs("out/t.csv"),
      ],
      ...[
        table({ method: "addColumns", columns: [{ name: "more", default: "-" }] }),
        append({ name: "é", x: "default" }),
      ],
      ...[table({ method: "save" }), table({ method: "print" }), saveAs("/top.csv")],
    ]);
    expect(read(job, "out/t.csv")).toBe(`name,n,x,ok,more\n"a, ""b""\nc",3,2.0,True,'-\né,,0.5,,'-\n`);
    expect(read(job, "top.csv")).toBe(read(job, "out/t.csv"));
    expect(read(job, "7/step.out")).toMatch(/name +n +x +ok +more/);
  });

  it.each([["t.tsv"], ["t.JSON"], ["t.xlsx"], ["t.txt"], ["t.dat", ".xlsx"]])(
    "saves again in the format of %s, and reads it",
    async (filename, fileType = "from extension") => {
      const job = await runNodes([
        ...[table({ columns }), saveAs(filename, { fileType }), append({ name: "007", n: 1, ok: "no" })],
        ...[table({ method: "save" }), table({ method: "read", name: "again", filename, fileType })],
      ]);
      expect(job.tables.get("again").rows()).toEqual([{ name: "007", n: 1, x: 0.5, ok: false }]);
    },
  );

  it("gets and sets by current row, index value and number", async () => {
    const job = await runNodes(
      [
        ...[readIn({ indexColumn: "name" }), get("methane", "n"), set("current", "E", "=v / 2")],
        ...[table({ method: "nextRow" }), set("current", "name", "CH4"), set("CH4", "n", "5.5")],
        ...[
          get("0", "2", "w"),
          set("=1", "E", "=-w"),
          table({ method: "nextRow" }),
          set("current", "name", "new"),
        ],
      ],
      { cwd: folderWith() },
    );
    expect(rowsOf(job)).toEqual([
      { name: "water", n: 3, E: 2.5 },
      { name: "CH4", n: 5.5, E: -2.5 },
      { name: "new", n: null, E: null },
    ]);
  });

  it("leaves a file from outside the job as it is", async () => {
    const cwd = folderWith();
    const job = await runNodes([readIn(), set("1", "E", "=1.5"), table({ method: "save" })], { cwd });
    expect(readFileSync(join(cwd, "in.csv"), "utf8")).toBe(INPUT);
    expect(read(job, "in.csv")).toBe("name,n,E\nwater,3,\nmethane,5,1.5\n");
    expect(read(job, "job.out")).toMatch(/in\.csv, which is left as it is/);
  });

  it("keeps a copy of a file of the job that it replaces", async () => {
    const put = custom((context) => context.writeFile(context.path("in.csv", "job"), INPUT));
    const job = await runNodes([put(), readIn(), table({ method: "save" })]);
    expect([read(job, "3/in.csv"), read(job, "in.csv")]).toEqual([INPUT, INPUT.replaceAll(";", ",")]);
  });

  it("saves a table without a file under its name", async () => {
    expect(read(await runNodes([table({ columns }), table({ method: "save" })]), "table1.csv")).toBe(
      "name,n,x,ok\n",
    );
  });

  it.each([
    [() => append({ n: "1.5" }), /the integer column "n" cannot hold '1.5'/],
    [() => append({ nane: "x" }), /unknown column "nane"; did you mean "name"\?/],
    [() => table({ method: "print", name: "table2" }), /unknown table "table2"; did you mean "table1"\?/],
    [() => saveAs("../t.csv"), /outside the job's folder/],
    [() => saveAs("t.xls"), /parameter "filename".*save it as \.xlsx/],
    [() => readIn({ indexColumn: "nme" }), /in\.csv: unknown index column "nme"/],
    [() => readIn({ filename: "no.csv" }), /there is no file "no.csv"/],
    [() => get("0", "x"), /no row of "table1" has the n "0"/],
    [() => get("7", "x"), /rows 0 and 1 of "table1" both have the n "7"/],
    [() => get("current", "x", ""), /the name of a variable is needed/],
    [() => set("current", "y", 1), /unknown column "y"/],
  ])("says what is wrong (%#)", async (step, message) => {
    const nodes = [table({ columns, indexColumn: "n" }), append({ n: 7 }), append({ n: 7 }), step()];
    await expect(runNodes(nodes, { cwd: folderWith() })).rejects.toThrow(message);
  });

  it("refuses a row past the end", async () => {
    await expect(runNodes([readIn(), set("2", "n", 1)], { cwd: folderWith() })).rejects.toThrow(
      /no row 2: its rows are 0 to 1/,
    );
  });
});

describe("Table in a loop", () => {
  it("prints and saves in order, without making the loop serial", async () => {
    const body = [
      dawdle(),
      append({ name: "=i * 'C'", n: "$i", x: "=1 / i" }),
      table({ method: "printRow" }),
    ];
    const job = await runNodes(
      [
        table({ columns: columns.slice(0, 3) }),
        loop({ end: 5 }, [
          ...body,
          saveAs("/some.csv", { frequency: 2 }),
          saveAs("/never.csv", { frequency: 9 }),
        ]),
        table({ method: "save", frequency: 3 }),
      ],
      { jobs: 4 },
    );
    const report = read(job, "job.out");
    const lines = report.split("\n").filter((line) => /^ +(name|C+) /.test(line));
    expect(lines.map((line) => line.trim().split(/ +/).join())).toEqual([
      ...["name,n,x", "C,1,1.0", "CC,2,0.5", "CCC,3,0.3333333333", "CCCC,4,0.25", "CCCCC,5,0.2"],
    ]);
    expect(new Set(lines.map((line) => line.length)).size).toBe(1);
    expect(report).not.toMatch(/one by one/);
    expect(read(job, "some.csv").trim().split("\n")).toHaveLength(5);
    expect(read(job, "never.csv").trim().split("\n")).toHaveLength(6);
    expect(existsSync(join(job.directory, "table1.csv"))).toBe(false);
  });

  it("carries a value from row to row, and says why that is serial", async () => {
    const body = [dawdle(), get("=i - 1", "n"), append({ n: "=2 * v" })];
    const job = await runNodes([table({ columns }), append({ n: 1 }), loop({ end: 4 }, body)], { jobs: 4 });
    expect(rowsOf(job).map(({ n }) => n)).toEqual([1, 2, 4, 8, 16]);
    expect(read(job, "job.out")).toMatch(/reads a table as the iterations before it left it/);
  });

  it("fills the rows of a file", async () => {
    const job = await runNodes([readIn(), loop({ type: "rows" }, [set("current", "E", "=n / 2")])], {
      cwd: folderWith(),
      jobs: 4,
    });
    expect(rowsOf(job).map(({ E }) => E)).toEqual([1.5, 2.5]);
  });
});

describe("Table in format 1.0", () => {
  function migrated(attribute, parameters = new Parameters()) {
    for (const _ of [1, 2]) table.definition.migrate({ parameters, attribute, report: expect.unreachable });
    return Object.fromEntries([...parameters].map(([key, { value }]) => [key, value]));
  }

  it("takes its settings from the attributes, once", () => {
    const old = toValue({
      _method: "set element",
      name: "t",
      index_column: "default",
      row_index: 0,
      column_index: "x",
      filename: "",
    });
    expect(migrated((name) => old.get(name))).toEqual({
      method: "Set element of",
      "table name": "t",
      row: 0n,
      column: "x",
    });
    expect(migrated((name) => old.get(name), new Parameters().set("method", "Print"))).toEqual({
      method: "Print",
    });
  });

  it.skipIf(!hasReference)("understands the published flowcharts", () => {
    const settings = ["hc_mopac", "mopac"].flatMap((name) =>
      parseFlowchart(readFileSync(reference("flowcharts", "published", `${name}.flow`), "utf8"))
        .nodes.filter((node) => node.name === "Table")
        .map((node) => migrated((key) => node.stored.get("attributes").get(key), node.parameters)),
    );
    expect(settings.map(({ method }) => method)).toEqual([
      "Read",
      "Save",
      "Print the current row of",
      "Print",
      "Print",
      "Print",
    ]);
    expect(settings[0]).toMatchObject({
      "table name": "results",
      filename: "hydrocarbons.csv",
      "index column": "Name",
    });
  });
});
