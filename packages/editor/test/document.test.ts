import { readdirSync, readFileSync } from "node:fs";
import {
  digestFlowchart,
  migrateFlowchart,
  type Node,
  parseFlowchart,
  type Stored,
  stringifyFlowchart,
} from "@seamm-ts/seamm-core";
import { checkFlowchart } from "@seamm-ts/seamm-core/node";
import { fromSmiles, loop, supercell, table } from "@seamm-ts/standard-steps";
import { packmol } from "@seamm-ts/standard-steps/node";
import { energy, xtb } from "@seamm-ts/xtb-step";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import { copyText, pastedText } from "../src/page/model/clipboard.js";
import {
  acceptor,
  allPlaces,
  chartAt,
  disconnect,
  move,
  nudge,
  remove,
  setMetadata,
  setParameters,
  tidy,
} from "../src/page/model/edits.js";
import { findingsOf } from "../src/page/model/findings.js";
import { graphOf, textOf } from "../src/page/model/graph.js";
import { namesIn, summaryOf, valuesOf } from "../src/page/model/summary.js";
import { type Chart, chartOf, indexOf, newItem, ROOT } from "../src/page/model/tree.js";
import { Workspace } from "../src/page/model/workspace.js";
import {
  catalog,
  chartWith,
  described,
  FORKED_FILE,
  OLD_FILE,
  opened,
  outline,
  registry,
  XTB,
} from "./document-support.js";

const plain = (value: Stored["value"]): Stored => ({ value, units: null });
const withNodes = (...nodes: Node[]): Chart => opened(stringifyFlowchart(chartWith(...nodes)));
const keysOf = (chart: Chart, name: string): Set<number> =>
  new Set([...indexOf(chart)].filter(([, { item }]) => item.node.name === name).map(([key]) => key));

function editing(chart: Chart): Workspace {
  const workspace = new Workspace(catalog);
  workspace.load(chart);
  return workspace;
}

function paste(workspace: Workspace, copied: string): void {
  const { text, namespace } = pastedText(copied);
  workspace.paste(chartOf(parseFlowchart(text), catalog, undefined, namespace));
}

describe("a new node", () => {
  it.each(catalog)("of $name in $namespace is written as the step's own function writes it", async (step) => {
    const create = (await registry.entry(step.namespace, step.name)!.load()) as () => Node;
    const own = chartWith(create());
    const { join, node } = newItem(step, catalog);
    const made = [own.nodes[0]!, ...(join ? [join] : []), node].map((it, index) =>
      it.with({ id: own.nodes[index]!.id, position: own.nodes[index]!.position }),
    );
    expect(stringifyFlowchart(own.with(made, own.edges))).toBe(stringifyFlowchart(own));
  });

  it("keeps a parameter that Python lacks where Python does not look", () => {
    const workspace = new Workspace(catalog);
    for (const step of [described("xTB"), described("Energy", XTB)]) workspace.add(step);
    const { item } = [...indexOf(workspace.chart).values()][1]!;
    const text = textOf(setParameters(workspace.chart, item.key, { ...valuesOf(item), charge: plain(-1n) }));
    const [, energy] = JSON.parse(text.split(/^#flowchart|^#end/m)[1]!).nodes[1].subflowchart.nodes;
    expect(energy["seamm-ts parameters"].charge).toEqual({ value: -1, units: null });
    expect(energy.attributes.parameters).not.toHaveProperty("charge");
  });

  it("leaves such a parameter among Python's, if its file had it there", () => {
    const text = stringifyFlowchart(chartWith(xtb([energy()]))).replace(
      '"accuracy": {',
      '"charge": {"value": 1}, "accuracy": {',
    );
    expect(textOf(opened(text))).toContain('"charge"');
    expect(textOf(opened(text))).not.toContain("seamm-ts parameters");
  });
});

describe("files", () => {
  it("are saved with all that they had, and edited without moving a box", () => {
    const chart = opened(OLD_FILE);
    expect(outline(chart)).toBe("Table Orca | Supercell");
    expect(textOf(chart)).toBe(stringifyFlowchart(parseFlowchart(OLD_FILE)));
    const edited = graphOf(setParameters(chart, chart.loose[0]!.key, { na: plain(3n) }));
    expect(edited.nodes.map(({ position }) => position?.x)).toEqual([11, 21, 31, 500]);
    const moved = textOf(nudge(chart, keysOf(chart, "Orca"), -1));
    expect(outline(opened(moved))).toBe("Orca Table | Supercell");
    for (const kept of [
      "340282366920938463463374607431768211455",
      '"colour": "teal"',
      '"stray"',
      "2.0\n",
      "def2-SVP",
    ])
      expect(moved).toContain(kept);
  });

  it("show an old step as it is migrated, and write that only when it is edited", async () => {
    const migrated = parseFlowchart(OLD_FILE);
    await migrateFlowchart(migrated, registry);
    const chart = chartOf(parseFlowchart(OLD_FILE), catalog, parseFlowchart(stringifyFlowchart(migrated)));
    const [old] = chart.steps;
    expect(summaryOf(old!).map(({ text }) => text)).toEqual(["Print", "found"]);
    expect(textOf(chart)).toBe(textOf(opened(OLD_FILE)));
    const saved = opened(
      textOf(setParameters(chart, old!.key, { ...valuesOf(old!), "table name": plain("t") })),
    );
    expect(valuesOf(saved.steps[0]!)).toMatchObject({ method: plain("Print"), "table name": plain("t") });
  });

  it("whose arrows give no order stay as they are until they are disconnected", () => {
    const chart = opened(FORKED_FILE);
    const keys = keysOf(chart, "Orca");
    const place = { parent: ROOT, index: 0 };
    expect(chart.disorder).toContain("leads to 2 steps at once");
    expect(textOf(tidy(chart))).toBe(stringifyFlowchart(parseFlowchart(FORKED_FILE)));
    for (const edit of [
      () => remove(chart, keys),
      () => move(chart, keys, place),
      () => editing(chart).add(described("Loop")),
    ])
      expect(edit).toThrow("give no order");
    expect(outline(opened(textOf(move(disconnect(chart, ROOT), keys, place))))).toBe(
      "Orca | Supercell Table",
    );
  });

  it.skipIf(!hasReference)("of Python SEAMM lose nothing, and keep their order when they are tidied", () => {
    const names = readdirSync(reference(), { recursive: true, encoding: "utf8" }).filter((name) =>
      name.endsWith(".flow"),
    );
    expect(names.length).toBeGreaterThan(10);
    for (const name of names) {
      const text = readFileSync(reference(name), "utf8");
      const chart = opened(text);
      expect(textOf(chart), name).toBe(stringifyFlowchart(parseFlowchart(text)));
      const tidied = textOf(tidy(chart));
      expect(outline(opened(tidied)), name).toBe(outline(chart));
      expect(digestFlowchart(parseFlowchart(tidied)), name).toBe(digestFlowchart(parseFlowchart(text)));
    }
  });

  it.skipIf(!hasReference)("are tidied as Python SEAMM's editor tidied one with a loop", () => {
    const drawing = (text: string): string[] =>
      JSON.parse(text.split(/^#flowchart|^#end/m)[1]!)
        .edges.map(
          ({ attributes: { anchor1, anchor2, coords } }: { attributes: Record<string, unknown> }) =>
            `${anchor1} ${anchor2} ${coords}`,
        )
        .sort();
    const chart = opened(readFileSync(reference("flowcharts/published/hc_mopac.flow"), "utf8"));
    expect(drawing(textOf(tidy(chart)))).toEqual(drawing(textOf(chart)));
  });
});

describe("edits", () => {
  it("lay the steps on the grid, with a column for each loop", () => {
    const { nodes, edges } = graphOf(tidy(withNodes(loop([table(), loop([supercell()])]), fromSmiles())));
    expect(nodes.map(({ name, position }) => `${name} ${position?.x},${position?.y}`)).toEqual([
      "Start 150,35",
      "Join 150,105",
      "Loop 150,175",
      "Table 450,175",
      "Join 450,245",
      "Loop 450,315",
      "Supercell 750,315",
      "FromSMILESStep 150,385",
    ]);
    expect(
      edges.filter(({ drawing }) => drawing?.anchor2 === "e").map(({ drawing }) => drawing?.coords),
    ).toEqual([
      [750, 340, 750, 350, 890, 350, 890, 245, 550, 245],
      [450, 340, 450, 354, 894, 354, 894, 105, 250, 105],
    ]);
  });

  it("move a step into a loop and out of it, past a sub-flowchart of another kind", () => {
    const workspace = editing(withNodes(supercell(), loop([])));
    workspace.add(described("xTB"), { parent: workspace.chart.steps[1]!.key, index: 0 });
    let { chart } = workspace;
    const outlines = [1, 2, 3, 4].map(() => {
      chart = nudge(chart, keysOf(chart, "Supercell"), 1);
      return outline(chart);
    });
    expect(outlines).toEqual([
      "Loop(Supercell xTB[])",
      "Loop(xTB[] Supercell)",
      "Loop(xTB[]) Supercell",
      "Loop(xTB[]) Supercell",
    ]);
    expect(() => move(chart, keysOf(chart, "Loop"), { parent: chart.steps[0]!.key, index: 0 })).toThrow(
      "cannot go there",
    );
  });

  it("paste with new ids, and only where the steps belong", () => {
    const workspace = new Workspace(catalog);
    for (const step of [described("Loop"), described("xTB"), described("Energy", XTB)]) workspace.add(step);
    const [whole, part] = ["Loop", "Energy"].map(
      (name) => copyText(workspace.chart, keysOf(workspace.chart, name))!,
    );
    paste(workspace, part!);
    workspace.select([]);
    paste(workspace, whole!);
    expect(outline(workspace.chart)).toBe("Loop(xTB[Energy Energy]) Loop(xTB[Energy])");
    const ids = [...indexOf(workspace.chart).values()].map(({ item }) => item.node.id);
    expect(new Set(ids).size).toBe(7);
    expect(() => paste(workspace, part!)).toThrow("belong inside xTB");
    expect(() => paste(workspace, "CCO")).toThrow("The clipboard: this is not a flowchart");
  });

  it("of any kind can be undone and redone, and give a file that opens as the same tree", () => {
    const kinds = [
      "add",
      "add",
      "nest",
      "nest",
      "move",
      "nudge",
      "delete",
      "paste",
      "set",
      "tidy",
      "title",
    ] as const;
    const actions = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(999), fc.nat(999), fc.nat(999)), {
      maxLength: 25,
    });
    const state = (chart: Chart): unknown[] => [
      outline(chart),
      chart.graph.title,
      [...indexOf(chart).values()].map(({ item, label }) => [label, item.node.id, valuesOf(item)]),
    ];
    const property = fc.property(actions, (list) => {
      const workspace = editing(opened(OLD_FILE));
      const original = textOf(workspace.chart);
      for (const [kind, a, b, c] of list) {
        const { chart } = workspace;
        const pick = <T>(items: readonly T[], n: number): T[] => items.slice(n % items.length).slice(0, 1);
        const all = [...indexOf(chart).keys()];
        const keys = new Set([...pick(all, a), ...pick(all, c)]);
        const [place] = pick(allPlaces(chart), b);
        const offered = catalog.filter(
          (step) =>
            step.namespace === chartAt(chart, place!.parent).namespace &&
            (kind === "add" || step.loopsFrom || step.subflowchart),
        );
        if (kind === "add" || kind === "nest")
          for (const step of pick(offered, a)) workspace.add(step, place);
        if (kind === "move" && acceptor(chart, keys)(place!)) workspace.commit(move(chart, keys, place!));
        if (kind === "nudge") workspace.commit(nudge(chart, new Set(pick(all, a)), b % 2 ? 1 : -1));
        if (kind === "tidy") workspace.commit(tidy(chart));
        if (kind === "title") workspace.commit(setMetadata(chart, new Map([["title", `#${a}`]])));
        if (kind === "set")
          for (const key of pick(all, a))
            workspace.commit(setParameters(chart, key, { na: plain(BigInt(b)) }));
        if (kind === "delete") {
          workspace.select(keys);
          workspace.delete();
        }
        if (kind === "paste" && all.length > 0) {
          workspace.select(pick(all, a));
          paste(workspace, copyText(chart, workspace.selection)!);
        }
      }
      const text = textOf(workspace.chart);
      expect(state(opened(text))).toEqual(state(workspace.chart));
      while (workspace.canUndo) workspace.undo();
      expect([textOf(workspace.chart), workspace.isDirty]).toEqual([original, false]);
      while (workspace.canRedo) workspace.redo();
      expect(textOf(workspace.chart)).toBe(text);
    });
    fc.assert(property, { numRuns: 60 });
  });
});

describe("what the boxes say", () => {
  it("is the settings that apply", () => {
    const chart = withNodes(loop({ variable: "T", end: "$n" }, [table({ name: "found" })]));
    expect(summaryOf(chart.steps[0]!).map(({ text }) => text)).toEqual(["For", "T", "1", "$n"]);
    expect(namesIn(chart)).toEqual({ variables: ["T"], tables: ["found"] });
  });

  it("counts the changed settings that do not fit", () => {
    const changes = {
      method: "GFN1-xTB",
      charge: 1,
      multiplicity: 2,
      accuracy: 2,
      solvation: "ALPB",
    } as const;
    const step = [...indexOf(withNodes(xtb([energy(changes)]))).values()].at(-1)!.item;
    expect(summaryOf(step).at(-1)?.name).toBe("and 1 more changed");
  });

  it("names the molecules to pack, and gives the unit of an expression", () => {
    const molecules = ["O", "CCO"].map(
      (definition) => ({ component: "fluid", source: "SMILES", definition, count: 1 }) as const,
    );
    const chart = withNodes(packmol({ molecules, dimensions: "density", density: "$rho" }));
    const texts = summaryOf(chart.steps[0]!).map(({ text }) => text);
    expect(texts).toContain("O, CCO");
    expect(texts).toContainEqual(expect.stringMatching(/^\$rho g\/ml$/i));
  });

  it("is each problem that the check finds, at its step", async () => {
    const chart = withNodes(table(), loop([table(), loop([supercell({ nb: "$missing" })])]));
    const problems = await checkFlowchart(graphOf(chart));
    const [key] = keysOf(chart, "Supercell");
    expect(findingsOf(chart, { problems, warnings: ["step 1 (Table): old", "general"] })).toEqual([
      { key, parameter: "nb", message: expect.stringContaining("missing"), isWarning: false },
      { key: chart.steps[0]!.key, message: "old", isWarning: true },
      { key: ROOT, message: "general", isWarning: true },
    ]);
  });
});
