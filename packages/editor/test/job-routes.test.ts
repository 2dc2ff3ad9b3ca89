import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { Flowchart } from "@seamm-ts/seamm-core";
import { run } from "@seamm-ts/seamm-core/node";
import { table } from "@seamm-ts/standard-steps";
import { describe, expect, it } from "vitest";
import { hasReference, reference, scratch } from "../../../scripts/testing.js";
import type { JobAnswers } from "../src/job-protocol.js";
import { Folder } from "../src/node/folder.js";
import { jobRoutes } from "../src/node/job/routes.js";
import {
  argon,
  chain,
  energy,
  HOSTILE_GRAPH,
  record,
  SADDLE,
  vibspectrum,
  write,
  writeDatabase,
} from "./job-fixtures.js";

function jobIn(folder: string, files: Record<string, string | Uint8Array> = {}) {
  write(folder, files);
  return async <Route extends keyof JobAnswers>(
    route: Route,
    query: Record<string, string> = {},
  ): Promise<JobAnswers[Route]> =>
    JSON.parse(
      JSON.stringify(
        await jobRoutes[`job/${route}`]!(new URLSearchParams(query), new Folder(folder).resolve),
      ),
    );
}

describe("the summary", () => {
  it("has the record, the warnings and the failed items of a job that was moved", async () => {
    const ask = jobIn(scratch(), {
      "job_data.json": `\ufeff${record({
        title: "T",
        state: "error",
        "error message": "step 2 broke",
        "command line": ["a b"],
        "working directory": "/old",
        "failed items": [{ item: "row 1", reason: "why", folder: "/old/4/iter_1" }],
      }).replaceAll("\n", "\r\n")}`,
      "job.out": "T\nWarning: first\nNo warning: here\n  Warning: second\n",
    });
    expect(await ask("summary")).toMatchObject({
      title: "T",
      state: "failed",
      error: "step 2 broke",
      args: ["a b"],
      warnings: ["first", "second"],
      failures: [{ item: "row 1", reason: "why", folder: "4/iter_1" }],
      problems: [],
    });
  });

  it("tells a running job from one that was killed", async () => {
    const folder = scratch();
    const lock = (pid: number): string => `.lock-${pid}-1-ab@${encodeURIComponent(hostname())}`;
    const ask = jobIn(folder, { "job_data.json": record({ state: "started" }), [lock(2 ** 30)]: "" });
    expect((await ask("summary")).state).toBe("unfinished");
    write(folder, { [lock(process.pid)]: "" });
    expect((await ask("summary")).state).toBe("running");
  });

  it("names what it cannot read, and gives the rest", async () => {
    const ask = jobIn(scratch(), {
      "job_data.json": '!MolSSI job_data 1.0\n{"tit',
      "job.out": "Warning: w\n",
    });
    expect(await ask("summary")).toMatchObject({
      state: "unknown",
      warnings: ["w"],
      problems: [expect.stringContaining("Cannot read job_data.json")],
    });
    await expect(ask("summary", { path: "none" })).rejects.toThrow("There is no job folder none");
  });
});

describe("the database", () => {
  it("gives exact values, those of the system apart, and follows a change", async () => {
    const folder = scratch();
    const ask = jobIn(folder);
    expect(await ask("details")).toBeNull();
    const list = { name: "list [a]*", type: "json", value: [1, Number.NaN] } as const;
    await writeDatabase(folder, [argon("a", [energy(0.1 + 0.2), list])], (db) => {
      db.system!.properties.set({ name: "tag [x]", type: "str", value: "own" });
    });
    expect(await ask("details")).toMatchObject({
      system: "a",
      properties: [{ value: 0.30000000000000004, units: "E_h" }, { value: [1, "NaN"] }],
      systemProperties: [{ name: "tag [x]", value: "own" }],
    });
    const { columns, rows } = await ask("table", { file: "seamm.db" });
    expect(columns.slice(2)).toEqual([
      { title: "energy#test", units: "E_h" },
      { title: "tag [x] of the system" },
    ]);
    expect(rows[0]!.slice(2)).toEqual([0.30000000000000004, "own"]);
    await writeDatabase(folder, [argon("a"), argon("b")], (db) => db.createSystem("bare"));
    expect((await ask("structures")).entries.map(({ system }) => system)).toEqual(["a", "b", "bare"]);
  });

  it("is searched and paged", async () => {
    const folder = scratch();
    await writeDatabase(
      folder,
      Array.from({ length: 120 }, (_, index) => argon(`Mol ${index}`)),
    );
    const ask = jobIn(folder);
    expect((await ask("structures", { offset: "100" })).entries).toHaveLength(20);
    expect(await ask("structures", { search: "mol 11" })).toMatchObject({ matched: 11, total: 120 });
    await expect(ask("details", { key: "999-1" })).rejects.toThrow("not in seamm.db");
  });

  it("draws no bond across the cell", async () => {
    const folder = scratch();
    await writeDatabase(folder, [chain()]);
    expect(await jobIn(folder)("model", { key: "1-1" })).toMatchObject({
      symbols: ["C", "N"],
      bonds: [[0, 1, 2]],
      crossing: 1,
      cell: [
        [2.8, 0, 0],
        [0, 4, 0],
        [0, 0, 4],
      ],
    });
  });

  it("is reported when it is cut short", async () => {
    const folder = scratch();
    await writeDatabase(folder, [argon("a")]);
    const ask = jobIn(folder, {
      "seamm.db": readFileSync(join(folder, "seamm.db")).subarray(0, 9000),
      vibspectrum: SADDLE,
    });
    await expect(ask("details")).rejects.toThrow(/seamm\.db/);
    expect((await ask("find", { kind: "spectrum" })).files).toEqual(["vibspectrum"]);
  });
});

describe("tables", () => {
  it("reads what the Table step writes", async () => {
    const folder = scratch();
    write(folder, { "in.csv": 'Name,E\n"a, ""b""",-5.070544447679\n=1+1,\n' });
    const chart = new Flowchart().add(table({ method: "read", name: "t", filename: join(folder, "in.csv") }));
    const files = ["t.csv", "t.json", "t.tsv", "t.xlsx"];
    for (const filename of files) chart.add(table({ method: "saveAs", name: "t", filename }));
    await run(chart, { directory: join(folder, "job") });
    const ask = jobIn(join(folder, "job"));
    expect((await ask("find", { kind: "table" })).files).toEqual(files);
    for (const file of files)
      expect(await ask("table", { file }), file).toMatchObject({
        columns: [{ title: "Name" }, { title: "E" }],
        rows: [
          ['a, "b"', "-5.070544447679"],
          ["=1+1", ""],
        ],
      });
  });

  it("reads pandas' JSON and a spreadsheet's CSV, and reports damage", async () => {
    const ask = jobIn(scratch(), {
      "a.json": '{"schema":{},"data":[{"id":12345678901234567890,"x":NaN}]}',
      "b.json": '{"columns":["x"],"index":[0],"data":[[1.5]]}',
      "c.CSV": Buffer.from("\ufeffa;b\r\n1,5;2,5\r\n\r\n", "utf16le"),
      "cut.csv": "a,b\n1,2\n3",
      "open.csv": 'a,b\n1,"2',
      "bad.xlsx": "PK",
    });
    expect((await ask("table", { file: "a.json" })).rows).toEqual([["12345678901234567890", "nan"]]);
    expect((await ask("table", { file: "b.json" })).rows).toEqual([["1.5"]]);
    expect((await ask("table", { file: "c.CSV" })).rows).toEqual([["1,5", "2,5"]]);
    expect((await ask("table", { file: "cut.csv" })).note).toContain("incomplete");
    for (const file of ["open.csv", "bad.xlsx"])
      await expect(ask("table", { file })).rejects.toThrow(`Cannot read ${file}`);
  });

  it("sorts all the rows before it takes a page", async () => {
    const lines = Array.from({ length: 10_050 }, (_, index) => `r${index},${-index}`);
    const ask = jobIn(scratch(), { "t.csv": `name,x\nnone,\n${lines.join("\n")}\n` });
    const first = await ask("table", { file: "t.csv", sort: "1" });
    expect([first.rows.length, first.total, first.rows[0]]).toEqual([10_000, 10_051, ["r10049", "-10049"]]);
    const last = await ask("table", { file: "t.csv", sort: "1", descending: "true", offset: "10000" });
    expect(last.rows.slice(-2)).toEqual([
      ["r10049", "-10049"],
      ["none", ""],
    ]);
  });
});

describe("frequencies", () => {
  it("come from xtb's file, a step's results and the database", async () => {
    const folder = scratch();
    const stored = { name: "frequencies#a#b", type: "json", units: "1/m", value: [150_000] } as const;
    const other = { name: "IR intensities#a#c", type: "json", units: "km/mol", value: [7] } as const;
    await writeDatabase(folder, [argon("a", [stored, other])]);
    const results = JSON.stringify({
      frequencies: [0, -5, 9],
      "frequencies,units": "1/cm",
      ir_intensities: [3, 2, 1],
      "ir_intensities,units": "km/mol",
    });
    const ask = jobIn(folder, {
      "1/vibspectrum": SADDLE,
      "1/Results.json": results,
      "2/Results.json": results,
      "earlier_job_1/1/vibspectrum": SADDLE,
    });
    const { files } = await ask("find", { kind: "spectrum" });
    expect(await Promise.all(files.map((file) => ask("modes", { file })))).toEqual([
      { frequencies: [-812.5, 1500.25, 3400], intensities: [40, 10.5, 0] },
      { frequencies: [-5, 9], intensities: [2, 1] },
      { frequencies: [expect.closeTo(1500, 9)], subject: "a" },
    ]);
  });

  it("are none for an atom, and are refused from half a file", async () => {
    const ask = jobIn(scratch(), {
      "1/vibspectrum": vibspectrum(Array(3).fill("a 0.16 0.0 NO NO")),
      "2/vibspectrum": SADDLE.slice(0, -20),
    });
    expect((await ask("modes", { file: "1/vibspectrum" })).frequencies).toEqual([]);
    await expect(ask("modes", { file: "2/vibspectrum" })).rejects.toThrow("half written");
  });
});

describe("files", () => {
  it("keeps only a figure's data and words", async () => {
    const figure = await jobIn(scratch(), { "a.graph": HOSTILE_GRAPH })("graph", { file: "a.graph" });
    expect(JSON.stringify(figure)).not.toMatch(/[<>]|\.png|hovertemplate/);
    expect(figure).toMatchObject({
      data: [{ x: [1, 2], y: [3, 4] }],
      layout: { xaxis: { title: { text: "r (Å^2)" } } },
      note: expect.stringContaining("image"),
    });
  });

  it("gives whole lines from both ends of a long text, and refuses what is not text", async () => {
    const lines = Array.from({ length: 200_000 }, (_, index) => `${1e6 + index}.5\n`).join("");
    const ask = jobIn(scratch(), { long: lines, binary: Uint8Array.of(1, 0, 0, 0, 0, 0, 9, 200) });
    const { text, rest } = await ask("text", { file: "long" });
    expect([text.length % 10, rest!.text.length % 10, rest!.text.slice(-10)]).toEqual([0, 0, "1199999.5\n"]);
    expect(text.length + rest!.skipped + rest!.text.length).toBe(lines.length);
    await expect(ask("text", { file: "binary" })).rejects.toThrow("not a text file");
    await expect(ask("text", { file: "gone" })).rejects.toThrow("This job has no gone");
  });

  it("reads nothing outside the folder, through links either", async () => {
    const [outside, folder] = [scratch(), scratch()];
    write(outside, { secret: "Warning: secret\n" });
    await writeDatabase(folder, [argon("a")]);
    for (const name of ["job.out", "seamm.db-wal", "references.bib", "t.csv"])
      symlinkSync(join(outside, "secret"), join(folder, name));
    const ask = jobIn(folder);
    expect((await ask("summary")).warnings).toEqual([]);
    for (const file of ["job.out", "../secret", join(outside, "secret")])
      await expect(ask("text", { file })).rejects.toThrow("outside");
    for (const route of ["details", "citations", "table"] as const)
      await expect(ask(route, { file: "t.csv" })).rejects.toThrow("outside");
  });
});

describe.skipIf(!hasReference)("a job of Python SEAMM", () => {
  it("is read in full, and left as it is", async () => {
    const folder = reference("flowcharts/written/a-smiles-xtb/job");
    const state = (): string[] =>
      readdirSync(folder).map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);
    const before = state();
    const ask = jobIn(folder);
    expect(await ask("summary")).toMatchObject({
      state: "finished",
      args: ["--standalone", "O"],
      problems: [],
    });
    expect((await ask("details"))!.properties[0]).toMatchObject({ value: -5.07054445, units: "E_h" });
    for (const file of ["3/2/vibspectrum", "3/2/Results.json"])
      expect(await ask("modes", { file })).toEqual({
        frequencies: [1539.6, 3643.76, 3652.09],
        intensities: [133.54031, 6.66146, 16.74996],
        subject: "H2O",
      });
    const citations = await ask("citations");
    expect(citations).toHaveLength(10);
    expect(citations[0]).toMatchObject({
      doi: "10.5281/zenodo.5153984",
      text: expect.stringMatching(/^Jessica Nash; Eliseo/),
    });
    expect(state()).toEqual(before);
  });
});
