// docs/python-seamm.md against Python SEAMM's API documentation on one side, and our declarations on the other.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import { ROOT } from "./support.js";

const page = readFileSync(join(ROOT, "docs/python-seamm.md"), "utf8");
const spans = (text: string): string[] => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code!);

/** The page's tables of names. Each has its chapter, the classes in its heading, and the code in its two first columns. */
const tables = page.split(/^## /m).flatMap((chapter) =>
  chapter
    .split(/^### /m)
    .filter((section) => section.includes("| Python | Here |"))
    .map((section) => {
      const [heading, ...lines] = section.split("\n");
      const rows = lines.filter((line) => line.startsWith("| `")).map((line) => line.split("|").slice(1));
      return {
        chapter: chapter.split("\n")[0]!,
        heading: heading!,
        rows,
        python: new Set([...spans(heading!), ...rows.flatMap(([names]) => spans(names!))]),
        ours: rows.flatMap(([, code]) => spans(code!)),
      };
    }),
);

it("gives each of Python's names one of ours, or a reason", () => {
  const rows = tables.flatMap((table) => table.rows);
  expect(rows.length).toBeGreaterThan(150);
  expect(rows.filter(([, code, note]) => !code!.trim() && note!.trim().length < 20)).toEqual([]);
});

describe.skipIf(!hasReference || !existsSync(reference("../api")))("Python SEAMM's API documentation", () => {
  const CHAPTERS = {
    "molsystem.txt": ["molsystem"],
    "ff-util.txt": ["seamm_ff_util"],
    "control-parameters.txt": ["The steps"],
    "thermal-conductivity.txt": ["The steps", "The conductivity analysis"],
    "widgets.txt": ["seamm_widgets"],
  };
  const read = (file: string): string => readFileSync(reference("../api", file), "utf8");

  /** Sphinx's signatures, each with the class that it belongs to, if any. */
  function namesIn(text: string): { owner?: string; name: string }[] {
    let owner: string | undefined;
    return text.split("\n").flatMap((line) => {
      if (/^\S+ module#?$/.test(line)) owner = undefined;
      const isSignature =
        /\[source\]#?$|^[\w[\]]+#$|^property \w+#?$|^[\w.]+ = .*#$|^(?:[A-Z]\w*|a) = ['({\d]/.test(line);
      if (!isSignature || line === "Submodules#") return [];
      const [, kind, path, name] = /^(class |property |static )?((?:\w+\.)*)(self\[widget\]|\w+)/.exec(line)!;
      if (path) owner = kind === "class " ? name : undefined;
      return [{ owner, name: name! }];
    });
  }

  it("has no file that is not checked", () => {
    expect(readdirSync(reference("../api")).sort()).toEqual(
      [...Object.keys(CHAPTERS), "xtb-step.txt"].sort(),
    );
  });

  it.each(Object.entries(CHAPTERS))(
    "has a row for every name in %s, in its class's table",
    (file, chapters) => {
      const text = read(file);
      const names = namesIn(text);
      expect(names.length).toBeGreaterThanOrEqual(text.split("[source]").length - 1);
      const candidates = tables.filter(({ chapter }) => chapters.includes(chapter));
      const hasRow = ({ owner, name }): boolean =>
        candidates.some(({ python }) => python.has(name) && python.has(owner ?? name));
      expect(names.filter((name) => !hasRow(name))).toEqual([]);
    },
  );

  it("has a row for every function, constant and class of parameters in the notes on xtb_step", () => {
    // They are prose, which also names private methods and what belongs to other packages.
    const text = read("xtb-step.txt").replace(/\b(__init__|super|executor\.run)\(/g, "");
    const pattern =
      /(?:base|check|write|run|read|parse|store|to|from)_[a-z_]+(?=\()|(?:METHOD|SOLV)[A-Z_]+|(?:Energy|Optimization|Frequencies)(?:Parameters)?|Substep/g;
    const names = [...new Set(text.match(pattern))];
    const { python } = tables.find(({ heading }) => heading === "xTB")!;
    expect(names.length).toBeGreaterThan(20);
    expect(names.filter((name) => !python.has(name))).toEqual([]);
  });
});

describe("our names", () => {
  const MOLSYSTEM = ["molsystem", "molsystem/node", "molsystem/chemistry", "molsystem/pubchem"];
  /** What each chapter imports. The first entry to have a name gives it. */
  const ENTRIES = {
    molsystem: MOLSYSTEM,
    seamm_ff_util: ["ff-util", "ff-util/node", "molsystem"],
    "The steps": [
      "control-parameters",
      "xtb-step",
      "thermal-conductivity",
      "seamm-core",
      "seamm-core/node",
      "molsystem",
      "widgets",
    ],
    "The conductivity analysis": ["thermal-conductivity/kernels", "thermal-conductivity/node"],
    seamm_widgets: ["widgets"],
  };
  const COMMON = "text: string, name: string, path: string";
  /** The reader's own objects, as the page calls them. */
  const OBJECTS = {
    molsystem: `db: SystemDB, old: SystemDB, system: System, configuration: Configuration, structure: Structure, other: Structure,
      cell: Cell, pubchem: PubChem, mol: RdkitMolecule, RDKit: Parameters<typeof toRdkit>[1], xyz: Float64Array,
      id: number, sql: string, comment: string`,
    seamm_ff_util: `ff: Forcefield, eex: EnergyExpression, structure: Structure, version: string,
      i: string, j: string, k: string, l: string`,
    "The steps": `node: Node, chart: Flowchart, step: Step, form: ParameterForm, variableTable: VariableTable,
      structure: Structure, files: Record<string, string>`,
    "The conductivity analysis": `runs: FluxRun[], flux: FluxRun["flux"], values: typeof flux, error: typeof flux,
      y: Float64Array, times: Float64Array, sigma: Float64Array, fits: PlotOptions["fits"], range: [number, number]`,
    seamm_widgets: `field: UnitCombobox, tree: CheckTree, periodic: PeriodicTable, list: Keywords, criterion: Criterion,
      frame: ScrolledFrame, grid: ScrolledColumns, html: HtmlText, parent: string, index: number`,
  };
  const options: ts.CompilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();

  /** Compiles modules as if they were in the package that depends on all others. */
  function compile(sources: readonly string[]): { program: ts.Program; files: ts.SourceFile[] } {
    const paths = sources.map((_, k) => join(ROOT, `packages/cli/page-${k}.ts`));
    const program = ts.createProgram(paths, options, {
      ...host,
      getSourceFile(path, language) {
        if (paths.includes(path)) return ts.createSourceFile(path, sources[paths.indexOf(path)]!, language);
        if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, language));
        return parsed.get(path);
      },
    });
    return { program, files: paths.map((path) => program.getSourceFile(path)!) };
  }

  const specifier = (entry: string): string => `"@seamm-ts/${entry}"`;

  it("compile, with the arguments that the page gives them", () => {
    const entries = [...new Set(Object.values(ENTRIES).flat())];
    const listing = compile(entries.map((entry) => `export * from ${specifier(entry)};`));
    const checker = listing.program.getTypeChecker();
    const exported = listing.files.map((file) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(file)!).map(({ name }) => name),
    );
    const sources = Object.entries(ENTRIES).map(([chapter, used]) => {
      const objects = `${COMMON}, ${OBJECTS[chapter]}`;
      const taken = new Set(["Parameters", ...objects.match(/\w+(?=:)/g)!]);
      const imports = used.map((entry) => {
        const names = exported[entries.indexOf(entry)]!.filter((name) => !taken.has(name) && taken.add(name));
        return `import { ${names.join(", ")} } from ${specifier(entry)};`;
      });
      const lines = tables
        .flatMap((table) => (table.chapter === chapter ? table.ours : []))
        .map((code) => `${code.replace(/^<([\w-]+)>$/, '"$1" satisfies keyof HTMLElementTagNameMap')};`);
      expect(lines.length, chapter).toBeGreaterThan(15);
      return [...imports, `declare const ${objects};`, ...lines].join("\n");
    });
    const { program, files } = compile(sources);
    const problems = files
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
      .map(({ file, start, messageText }) => {
        const { line } = file!.getLineAndCharacterOfPosition(start!);
        return `${file!.text.split("\n")[line]}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
      });
    expect(problems).toEqual([]);
    expect(new Set(tables.map(({ chapter }) => chapter))).toEqual(new Set(Object.keys(ENTRIES)));
  });

  it("in the notes and the text are in our declarations", () => {
    const declarations = readdirSync(join(ROOT, "packages"))
      .map((name) => join(ROOT, "packages", name, "types"))
      .filter((folder) => existsSync(folder))
      .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file))))
      .filter((file) => file.endsWith(".d.ts"))
      .map((file) => readFileSync(file, "utf8").replace(/\/\*[\s\S]*?\*\//g, ""));
    const known = new Set(declarations.flatMap((text) => text.match(/\w+/g) ?? []));
    const prose = page.replace(/^\|[^|]*\|[^|]*\|/gm, "");
    const names = spans(prose).flatMap(
      (code) => (/^[\w.]+$/.test(code) && code.match(/\b[a-z]+[A-Z]\w*/g)) || [],
    );
    expect(names.length).toBeGreaterThan(8);
    expect(names.filter((name) => !known.has(name))).toEqual([]);
  });
});
