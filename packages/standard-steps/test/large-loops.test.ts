import { readFileSync } from "node:fs";
import { SystemDB } from "@seamm-ts/molsystem";
import { Table } from "@seamm-ts/seamm-core";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { loop, table } from "../src/index.js";
import { finishSaves, saveSoon } from "../src/table/pacing.js";
import { custom, hydrogen, read, runNodes } from "./support.js";

const create = () => table({ columns: [{ name: "i", type: "integer" }] });
const append = () => table({ method: "appendRow", columns: [{ name: "i", value: "$i" }] });
const save = () => table({ method: "saveAs", filename: "/out.csv" });
const upTo = (end) => `i\n${Array.from({ length: end }, (_, row) => `${row + 1}\n`).join("")}`;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("a table's snapshot", () => {
  it("gives the cells as they were, whatever has been set, added or widened since", () => {
    const edits = fc.array(fc.tuple(fc.nat(4), fc.constantFrom<number | bigint | null>(1n, 2n, 2.5, null)));
    fc.assert(
      fc.property(edits, (changes) => {
        const numbers = Table.from("t", [{ name: "x", type: "integer", cells: [7n, 8n] }]);
        const states = changes.map(([row, value], index) => {
          const state = { columns: structuredClone(numbers.columns), snapshot: numbers.snapshot() };
          if (row < numbers.length) numbers.set("x", value, row);
          else numbers.appendRow([["x", value]]);
          if (row === 0) numbers.addColumn(`y${index}`, "string");
          return state;
        });
        for (const { columns, snapshot } of states) expect(snapshot().columns).toEqual(columns);
      }),
    );
  });
});

describe("saves in a loop", () => {
  /** Saves that take 10 ms of a clock that the test moves. */
  function pacedSaves() {
    vi.useFakeTimers();
    let cost = 0;
    vi.spyOn(performance, "now").mockImplementation(() => Date.now() + cost);
    const job = { database: undefined as never, tables: new Map() };
    const state = { job, written: [] as number[], isFull: false };
    const saveNumber = (number) =>
      saveSoon(job, "out.csv", () => {
        if (state.isFull) throw new Error("the disk is full");
        cost += 10;
        state.written.push(number);
      });
    return { state, saveNumber };
  }

  it("take a twentieth of the time, and the latest is written without a further call", () => {
    const { state, saveNumber } = pacedSaves();
    for (let number = 0; number < 900; number++) {
      saveNumber(number);
      vi.advanceTimersByTime(1);
    }
    vi.runAllTimers();
    expect(state.written).toEqual([0, 199, 399, 599, 799, 899]);
  });

  it("report the failure of one that was put off", () => {
    const { state, saveNumber } = pacedSaves();
    saveNumber(1);
    saveNumber(2);
    state.isFull = true;
    vi.runAllTimers();
    expect(() => finishSaves(state.job)).toThrow("the disk is full");
  });

  it("leave the table as it was at the last save, before the step after the loop", async () => {
    const spoil = table({ method: "set", column: "i", value: "=i if i < 50 else -1" });
    let found = "";
    const look = custom((context) => {
      found = readFileSync(context.path("out.csv", "job"), "utf8");
    });
    await runNodes([create(), loop({ end: 50 }, [append(), save(), spoil]), look()]);
    expect(found).toBe(upTo(50));
  });

  it("are made when an item stops the job", async () => {
    const fail = custom(({ variables }) => {
      if (variables.get("i") === 30n) throw new Error("no");
    });
    const body = [append(), fail(), save()];
    const { job } = await runNodes([create(), loop({ end: 50, errors: "stop" }, body)]).catch(
      (error) => error,
    );
    expect(read(job, "out.csv")).toBe(upTo(29));
  });

  it("are seen by a Read in the same loop", async () => {
    const body = [append(), save(), table({ method: "read", filename: "/out.csv" })];
    expect(read(await runNodes([create(), loop({ end: 20 }, body)]), "out.csv")).toBe(upTo(20));
  });
});

describe("a large job", () => {
  it("has as many items at work as its executor has slots", async () => {
    const slots = 1200;
    let [waiting, release] = [0, () => {}];
    const all = new Promise<void>((resolve) => {
      release = resolve;
    });
    const meet = custom(() => {
      if (++waiting === slots) release();
      return all;
    });
    const unused = () => Promise.reject(new Error("no program is called"));
    const job = await runNodes([loop({ end: slots }, [meet()])], {
      executor: { slots, find: unused, run: unused },
    });
    expect(read(job, "job.out")).toContain(`${slots} of ${slots} finished`);
  }, 60_000);

  it("ends its loop when the database is full, and goes on to save its table", async () => {
    const fill = custom((context) => {
      const isFull = context.variables.get("i") === 4n;
      context.commit(() => {
        if (isFull) throw Object.assign(new RangeError("past its limit"), { code: "SQLITE_FULL" });
      });
    });
    const body = [fill(), hydrogen(), append()];
    const job = await runNodes([create(), loop({ end: 9, errors: "continue" }, body), save()]);
    expect(read(job, "out.csv")).toBe(upTo(3));
    expect(job.database.systemCount).toBe(3);
    expect(job.failures.map(({ item }) => item)).toEqual(["i = 4"]);
    expect(job.warnings.join()).toContain("the database is full");
    expect(read(job, "job.out")).toContain("3 of 9 finished, 1 failed, 5 not run.");
  });

  it("copies a given database once for each save", async () => {
    const exported = vi.spyOn(SystemDB.prototype, "export");
    const job = await runNodes([hydrogen()], { database: "given.db" });
    // Each save, and the first state, which is kept as initial.db.
    expect(exported).toHaveBeenCalledTimes(read(job, ".saved-states").trim().split("\n").length + 1);
  });
});
