import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Flowchart, InputError, stringifyFlowchart } from "@seamm-ts/seamm-core";
import { describeCommandLine, loadFlowchart, run } from "@seamm-ts/seamm-core/node";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, reference, scratch } from "../../../scripts/testing.js";
import { controlParameters } from "../src/index.js";

function start(chart, { files = {}, environment = {}, cwd = scratch(), ...options } = {}) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return run(chart, { cwd, environment: { HOME: cwd, ...environment }, ...options });
}

const chartOf = (...steps) =>
  new Flowchart().add(...steps.map((variables) => controlParameters({ variables })));
const values = async (variables, args, options) =>
  (await start(chartOf(variables), { args, ...options })).variables;

/** The values that a command line gives, without a job. */
function read(variables, args) {
  const { parameters, commandLine } = controlParameters.definition;
  const use = controlParameters({ variables }).parameters.resolve(parameters, () => undefined).values;
  return commandLine.read([use], { args, environment: {}, files: [], variables: new Map() });
}

describe("the command line", () => {
  it("takes exactly N values", async () => {
    const variables = {
      box: { type: "float", nargs: 3, default: [1, 1, 1] },
      pair: { optional: false, type: "int", nargs: "2" },
    };
    expect(await values(variables, ["--box", "-1", "2e0", ".5", "7", "8"])).toEqual({
      box: [-1, 2, 0.5],
      pair: [7, 8],
    });
    expect(await values(variables, ["7", "8"])).toEqual({ box: [1, 1, 1], pair: [7, 8] });
    await expect(values(variables, ["7", "8", "--box", "1", "2"])).rejects.toThrow(
      "--box: expected 3 values, and got 2",
    );
  });

  it("leaves enough for the positional arguments that follow", async () => {
    const variables = {
      ins: { optional: false, nargs: "one or more values" },
      mode: { optional: false, nargs: "an optional value", default: "x" },
      out: { optional: false },
    };
    expect(await values(variables, ["a", "b", "--", "--c"])).toEqual({
      ins: ["a", "b"],
      mode: "x",
      out: "--c",
    });
  });

  it("reads yes and no, and does not take a SMILES for one", async () => {
    const variables = {
      fast: { type: "bool" },
      smiles: { optional: false },
      really: { type: "bool", optional: false },
    };
    expect(await values(variables, ["--fast", "N", "0"])).toEqual({ fast: true, smiles: "N", really: false });
    expect(await values(variables, ["--fast", "False", "N", "yes"])).toEqual({
      fast: false,
      smiles: "N",
      really: true,
    });
  });

  it("sets no variable for an option with no value and no default", async () => {
    expect(await values({ n: { type: "int" }, s: {}, many: { nargs: "one or more values" } }, [])).toEqual(
      {},
    );
  });

  it("compares choices by value", async () => {
    expect(await values({ x: { type: "float", choices: ["1", 2.5] } }, ["--x", "1.0"])).toEqual({ x: 1 });
  });

  it("resolves files from the caller's folder, or from the job's", async () => {
    const cwd = scratch();
    const job = await start(chartOf({ f: { type: "file", nargs: "one or more values" } }), {
      cwd,
      args: ["--f", "a b.sdf", "job:x", "/y"],
    });
    expect(job.variables.f).toEqual([join(cwd, "a b.sdf"), join(job.directory, "x"), "/y"]);
  });

  it.each([
    [["--ste", "1"], /--ste could mean --steps or --stem/],
    [["--stpes", "1"], /unknown option --stpes; did you mean "--steps"\?/],
    [["--steps"], /--steps: expected a single value, and got none/],
    [["--steps", "1,5"], /expected a whole number, not "1,5"/],
    [["--x", "nan"], /expected a number, not "nan"/],
    [["surplus"], /"surplus" is one too many/],
  ])("refuses %j", async (args, message) => {
    await expect(values({ steps: { type: "int" }, stem: {}, x: { type: "float" } }, args)).rejects.toThrow(
      message,
    );
  });

  it("gives back any text and any number", () => {
    const variables = {
      s: {},
      x: { type: "float" },
      words: { nargs: "zero or more values" },
      rest: { optional: false, nargs: "zero or more values" },
    };
    const word = fc.string({ unit: "binary" });
    fc.assert(
      fc.property(word, fc.double({ noNaN: true, noDefaultInfinity: true }), word, (s, x, words) => {
        const { inputs, problems } = read(variables, [
          `--s=${s}`,
          "--x",
          `${x}`,
          `--words=${words}`,
          "--",
          s,
        ]);
        expect(problems).toEqual([]);
        expect(["s", "x", "words", "rest"].map((name) => inputs.get(name).value)).toEqual([
          s,
          x + 0,
          [words],
          [s],
        ]);
      }),
    );
  });
});

describe("other sources of values", () => {
  const five = Object.fromEntries(
    ["a", "b", "c", "d", "e", "f"].map((name) => [name, { default: "default" }]),
  );

  it("rank command line, environment, control file, seamm.ini and default", async () => {
    const lines = (names, value) => [...names].map((name) => `${name} ${value}\n`).join("");
    const files = {
      "run.txt": lines("abc", "file"),
      "seamm.ini": lines("abcd", "local"),
      ".seamm.d/seamm.ini": lines("abcde", "home"),
    };
    expect(
      await values(five, ["--a", "line"], {
        files,
        controlFile: "run.txt",
        environment: { SEAMM_A: "env", SEAMM_b: "env" },
      }),
    ).toEqual({
      a: "line",
      b: "env",
      c: "file",
      d: "local",
      e: "home",
      f: "default",
    });
  });

  it("keep apart names that differ only in case", async () => {
    const variables = { t: { default: "-" }, T: { default: "-" } };
    expect(await values(variables, [], { environment: { SEAMM_T: "1" } })).toEqual({ t: "-", T: "1" });
    expect(await values(variables, [], { files: { "seamm.ini": "T = 2" } })).toEqual({ t: "-", T: "2" });
  });

  const text =
    'P 1.5\nn-steps=50\nunit: Å\n--fast\n\nions = [[Na+], "C, C", [Cl-]]\nsmiles = [NH4+]\nTs = [\n 1,\n 2,\n]\n';
  it.each([
    ["UTF-8", text],
    ["a BOM and CRLF", `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["Latin-1", Buffer.from(text, "latin1")],
  ])("read every syntax of a control file in %s", async (_, content) => {
    const many = "one or more values";
    const variables = {
      P: { type: "float" },
      n_steps: { type: "int" },
      unit: {},
      fast: { type: "bool" },
      ions: { nargs: many },
      smiles: {},
      Ts: { type: "int", nargs: many },
    };
    expect(await values(variables, [], { files: { c: content }, controlFile: "c" })).toEqual({
      P: 1.5,
      n_steps: 50,
      unit: "Å",
      fast: true,
      ions: ["[Na+]", "C, C", "[Cl-]"],
      smiles: "[NH4+]",
      Ts: [1, 2],
    });
  });

  it.each([
    ["[Na+], [Cl-]", ["[Na+]", "[Cl-]"]],
    ["C/C=C\\C 'a b'", ["C/C=C\\C", "a b"]],
    ['[\n "[Na+]",\n "[Cl-]"\n]', ["[Na+]", "[Cl-]"]],
    ['"[a, b]"', ["a", "b"]],
    ["1,2-diol, x", ["1,2-diol", "x"]],
  ])("keep the items of the list %j whole", async (list, ions) => {
    const files = { "seamm.ini": `ions = ${list}` };
    expect(await values({ ions: { nargs: "one or more values" } }, [], { files })).toEqual({ ions });
  });

  it("are named, with the line, when they are wrong", async () => {
    const variables = { T: { type: "float" }, steps: { type: "int" }, name: { optional: false } };
    const options = {
      files: { c: "\nT = warm\nstpes 3\nname x\n[other]\nT 1" },
      controlFile: "c",
      environment: { SEAMM_STEPS: "many" },
    };
    const { message } = await values(variables, ["x"], options).catch((error) => error);
    expect(message).toContain('--T (from c, line 2): expected a number, not "warm"');
    expect(message).toContain('c, line 3: the flowchart has no parameter "stpes"; did you mean "steps"?');
    expect(message).toContain("c, line 4: name is positional");
    expect(message).toContain("c, line 6: the section [other] is not read");
    expect(message).toContain('--steps (from SEAMM_STEPS): expected a whole number, not "many"');
  });
});

describe("a variable that exists already", () => {
  it("is kept, with a warning, unless overwrite is on", async () => {
    const chart = chartOf({ a: {}, b: { overwrite: true }, c: { optional: false } });
    const job = await start(chart, {
      args: ["--a", "new", "--b", "new"],
      variables: { a: "old", b: "old", c: "old" },
    });
    expect(job.variables).toEqual({ a: "old", b: "new", c: "old" });
    expect(job.warnings).toEqual([expect.stringContaining("--a is not used")]);
  });

  it("may be declared by two steps, if they agree", async () => {
    expect(
      (await start(chartOf({ T: { type: "float" } }, { T: { type: "float" } }), { args: ["--T", "5"] }))
        .variables,
    ).toEqual({ T: 5 });
    await expect(start(chartOf({ T: { type: "float" } }, { T: { type: "int" } }))).rejects.toThrow(
      /declared twice/,
    );
  });
});

describe("definitions", () => {
  const variables = {
    SMILES: { optional: false, help: "The molecule, at $5 each" },
    level: { default: "normal", choices: ["normal", "tight"], help: "How tight" },
    Ts: { type: "float", nargs: "one or more values", default: [300, 350] },
  };

  it("give the help", async () => {
    const { help, options } = await describeCommandLine(chartOf(variables), "seamm run a.flow");
    expect(options).toEqual(["level", "Ts"]);
    expect(help).toContain("Usage: seamm run a.flow SMILES [options]");
    expect(help).toMatch(
      /--level STR +How tight \(one of normal, tight; default: normal\)\n {2}--Ts FLOAT \[FLOAT \.\.\.\] +\(default: 300 350\)/,
    );
  });

  it("are written in Python SEAMM's spelling", () => {
    expect(stringifyFlowchart(chartOf(variables)).replace(/\s+/g, " ")).toContain(
      '"Ts": { "optional": "Yes", "type": "float", "nargs": "one or more values", "overwrite": "No", "default": "300 350", "choices": [], "help": "" }',
    );
  });

  it("are checked", async () => {
    await expect(values({ n: { type: "int", default: "ten" } }, [])).rejects.toThrow(
      /in the definition of "n": expected a whole number/,
    );
  });
});

describe.skipIf(!hasReference)("the cases of d-parameters", () => {
  const folder = reference("flowcharts/written/d-parameters");
  const expected = hasReference
    ? JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"))
    : { cases: [] };
  /** By case number, the documented outcome where the reference says not to imitate Python. Null is a refusal. */
  const DOCUMENTED = {
    6: { T: "-1000.0" },
    7: {},
    9: { data: "<caller>/in.txt" },
    16: {},
    17: { verbose: "True" },
    18: { name: "a$b" },
    19: { name: ["$", "{root}/x"].join("") },
    20: { name: "table-step" },
    21: { T: "400.0", nsteps: "8" },
    23: { T: "320.0", nsteps: "8" },
    26: { T: "310.0" },
    27: { T: "310.0" },
    28: { T: "310.0" },
    29: { pressures: "[1.0, 2.0, 5.0]" },
    30: { pressures: "[3.0]", labels: "['a', 'b']" },
    31: { verbose: "False", relax: "True" },
    32: null,
  };

  it("are all there", () => expect(expected.cases).toHaveLength(33));

  it.each(expected.cases.map((entry, index) => [index + 1, entry.args.join(" "), entry]))(
    "%i: %s",
    async (number, _, entry) => {
      expect(number in DOCUMENTED).toBe("do not imitate" in entry);
      const changes = number in DOCUMENTED ? DOCUMENTED[number] : entry["differs from defaults"];
      const cwd = scratch();
      const started = start(await loadFlowchart(join(folder, expected.flow)), { ...entry, cwd });
      if (!changes) return expect(started).rejects.toBeInstanceOf(InputError);
      const { directory } = await started;
      const rows = readFileSync(join(directory, "values.csv"), "utf8")
        .replace(directory, "<job>")
        .replace(cwd, "<caller>")
        .trim()
        .split("\n");
      const found = Object.fromEntries(rows.slice(1).map((row) => /^(.*?),"?(.*?)"?$/.exec(row).slice(1)));
      // Python ignores the default of a bool, and that of relax is True.
      expect(found).toEqual({ ...expected.defaults, relax: "True", ...changes });
    },
  );
});
