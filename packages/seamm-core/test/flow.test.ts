import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasReference, reference, scratch } from "../../../scripts/testing.js";
import {
  digestFlowchart,
  Flowchart,
  InputError,
  Node,
  Parameters,
  parseFlowchart,
  stringifyFlowchart,
  toPlain,
} from "../src/index.js";
import { loadFlowchart, saveFlowchart } from "../src/node/index.js";
import { parseJson } from "../src/values/json.js";
import { group, hydrogen, registry, spring } from "./steps.js";

const BIG = 2n ** 128n - 1n;
const START = '{"item": "object", "class": "StartNode", "extension": null, "attributes": {"_uuid": 1}}';
const node = (id, name, attributes = "", beside = "") =>
  `{"item": "object", "class": "${name}", "extension": "${name}", ${beside} "attributes": {${attributes} "_uuid": ${id}}}`;
const edge = (from, to, kind = "next") =>
  `{"node1": ${from}, "node2": ${to}, "edge_type": "execution", "edge_subtype": "${kind}", "attributes": {}}`;
const graph = (nodes, edges) =>
  `{"class": "Flowchart", "nodes": [${[START, ...nodes]}],\n"edges": [${edges}]}`;
const file = (nodes, edges) =>
  `!MolSSI flowchart 2.0\n#metadata\n{"title": "Å"}\n#flowchart\n${graph(nodes, edges)}\n#end\n`;
const graphOf = (text) =>
  parseJson(
    text
      .slice(text.includes("#flowchart") ? text.indexOf("#flowchart") + 10 : text.indexOf("{"))
      .replace(/^#end\s*$/m, ""),
  );
const outline = (stages) => stages.map(({ node, body }) => (body ? [node.name, outline(body)] : node.name));

/** Every key and value of `before` is in `after`. */
function expectKept(after, before, path = "") {
  if (before instanceof Map)
    for (const [key, value] of before) expectKept(after.get(key), value, `${path}/${key}`);
  else if (Array.isArray(before)) {
    expect(after.length, path).toBe(before.length);
    for (const [index, value] of before.entries()) expectKept(after[index], value, `${path}/${index}`);
  } else expect(after, path).toBe(before);
}

describe("reading .flow files", () => {
  const text = file(
    [
      node(
        BIG,
        "Mystery",
        '"odd": [1.0, 2], "parameters": {"__class__": "P", "n": {"value": 1.0, "units": "K", "kind": "float"}},',
        '"note": "hi",',
      ),
      node(BIG - 1n, "Unreached"),
    ],
    [edge(1, BIG)],
  );

  it("keeps ids of 128 bits, unknown steps, unknown keys and unreached nodes", () => {
    const chart = parseFlowchart(
      text.replace('"title"', '"mine": 3, "title"').replace("#flowchart", "#notes\nKeep me\n#flowchart"),
    );
    expect(chart.nodes.map(({ id }) => id)).toEqual([1n, BIG, BIG - 1n]);
    expect(outline(chart.stages())).toEqual(["Mystery"]);
    const written = stringifyFlowchart(chart);
    expectKept(graphOf(written), graphOf(text));
    expect(written).toContain("#notes\nKeep me\n#flowchart");
    expect(parseFlowchart(written).metadata.get("mine")).toBe(3n);
    expect(stringifyFlowchart(parseFlowchart(written))).toBe(written);
  });

  it("reads format 1.0", () => {
    const chart = parseFlowchart(
      `#!/usr/bin/env run_flowchart\n!MolSSI flowchart 1.0\n\n${graph([node(5, "A")], [edge(1, 5)])}`,
    );
    expect(outline(chart.stages())).toEqual(["A"]);
    expect(stringifyFlowchart(chart)).toMatch(/flowchart 2\.0\n#metadata\n\{\n {4}"title": ""/);
  });

  it.each([
    ["a BOM and CRLF", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["Latin-1", Buffer.from(text, "latin1")],
    ["blank lines", Buffer.from(`\n${text.replaceAll("\n", "\n\n")}`)],
  ])("reads a file with %s like a clean one", (_, bytes) => {
    expect(stringifyFlowchart(parseFlowchart(bytes))).toBe(stringifyFlowchart(parseFlowchart(text)));
  });

  it.each([
    ["hello", /x\.flow: this is not a flowchart/],
    [text.replace("2.0", "3.0"), /format is 3\.0, and only 1\.0 and 2\.0/],
    [text.slice(0, 40), /no #flowchart section/],
    [text.replace('"edges":', '"edges"'), /x\.flow, line 6: /],
    [text.replace('"units"', '"unit"'), /parameter "n" of "Mystery" should be like/],
    [text.replace('"kind": "float"', '"value": 2'), /line 5: the key "value" comes twice/],
    [file([node(1, "A")], []), /has the id 1, which another step has too/],
    [text.replace('"_uuid": 1}', '"_uuid": 2}'), /no Start step/],
    [file([node(2, "A", '"parameters": {"n": 3},')], []), /parameter "n" of "A" should be like/],
  ])("says what is wrong with a bad file (%#)", (bad, message) => {
    expect(() => parseFlowchart(bad, "x.flow")).toThrow(message);
  });

  it("fails only with its own errors when a file is damaged", () => {
    fc.assert(
      fc.property(
        fc.nat(text.length),
        fc.nat(30),
        fc.constantFrom("", "null", "[]", "{}", '"', "1.5", "\n#", "true"),
        (at, cut, insert) => {
          try {
            stringifyFlowchart(parseFlowchart(text.slice(0, at) + insert + text.slice(at + cut)));
          } catch (error) {
            expect(error).toBeInstanceOf(InputError);
          }
        },
      ),
      { numRuns: 2000 },
    );
  });
});

describe("the order of execution", () => {
  const names = ["Join", "Loop", "A", "Join", "Loop", "B", "After"];
  const loops = (value = 1) =>
    parseFlowchart(
      file(
        names.map((name, index) =>
          node(index + 2, name, name === "B" ? `"parameters": {"n": {"value": ${value}}},` : ""),
        ),
        [
          edge(1, 2),
          edge(2, 3),
          edge(3, 4, "loop"),
          edge(4, 5),
          edge(5, 6),
          edge(6, 7, "loop"),
          edge(7, 5),
          edge(6, 2, "exit"),
          edge(3, 8, "exit"),
        ],
      ),
    );

  it("follows nested loops", () => {
    expect(outline(loops().stages())).toEqual(["Join", ["Loop", ["A", "Join", ["Loop", ["B"]]]], "After"]);
  });

  it("has a digest that covers the inside of a loop", () => {
    expect(digestFlowchart(loops(1))).not.toBe(digestFlowchart(loops(2)));
  });

  it.each([
    [[edge(1, 2), edge(2, 3), edge(3, 2)], /leads back to "A"/],
    [[edge(1, 2), edge(1, 3)], /leads to 2 steps at once/],
    [[edge(1, 2, "Next")], /unknown kind of arrow "Next"; did you mean "next"/],
    [[edge(1, 9)], /the id 9, which no step has/],
  ])("refuses arrows that give no order (%#), and still saves them", (edges, message) => {
    const chart = parseFlowchart(file([node(2, "A"), node(3, "B")], edges));
    expect(() => chart.stages()).toThrow(message);
    expect(parseFlowchart(stringifyFlowchart(chart)).edges).toHaveLength(edges.length);
  });
});

describe("writing .flow files", () => {
  it("gives the Python reader what it needs", async () => {
    const path = join(scratch(), "a.flow");
    await saveFlowchart(
      new Flowchart({ title: "T" }).add(hydrogen({ length: "0.1 nm" }), group([spring({ charge: 1 })])),
      path,
    );
    expect(statSync(path).mode & 0o100).toBe(0o100);
    const text = readFileSync(path, "utf8");
    expect(text.match(/^[#!].*/gm)).toEqual([
      "#!/usr/bin/env run_flowchart",
      "!MolSSI flowchart 2.0",
      "#metadata",
      "#flowchart",
      "#end",
    ]);
    const { nodes, edges } = toPlain(graphOf(text));
    expect(nodes[0]).toMatchObject({
      item: "object",
      class: "StartNode",
      extension: null,
      attributes: { _uuid: 1 },
    });
    expect(edges[0]).toMatchObject({
      node1: 1,
      edge_type: "execution",
      edge_subtype: "next",
      attributes: { coords: [150, 60, 150, 80] },
    });
    expect(nodes[1].attributes.parameters.length).toEqual({ value: 0.1, units: "nm" });

    const inner = nodes[2].subflowchart.nodes[1];
    expect(inner).toMatchObject({ module: "spring_step.spring", class: "Spring", extension: "Spring" });
    expect(inner.attributes.parameters).toEqual({
      __class__: "SpringParameters",
      __module__: "spring_step.spring_parameters",
      "force constant": { value: 2, units: null },
      results: { value: { energy: { property: "energy#Spring#{model}" } }, units: null },
    });
    expect((await loadFlowchart(path)).nodes[2].subflowchart.nodes[1].parameters.get("charge")).toEqual({
      value: 1n,
      units: null,
    });
  });

  it("moves a key that Python's step lacks to where Python does not look", async () => {
    const path = join(scratch(), "a.flow");
    const chart = parseFlowchart(
      file([node(2, "Spring", '"parameters": {"charge": {"value": 2, "units": null}},')], [edge(1, 2)]),
    );
    await saveFlowchart(chart, path, { registry: registry() });
    expect(toPlain(graphOf(readFileSync(path, "utf8"))).nodes[1].attributes.parameters).not.toHaveProperty(
      "charge",
    );
    expect((await loadFlowchart(path)).nodes[1].parameters.get("charge").value).toBe(2n);
  });

  it("gives back any title, id and parameter", () => {
    const value = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.bigInt(),
      fc.double(),
      fc.boolean(),
      fc.array(fc.string()),
    );
    fc.assert(
      fc.property(
        fc.string({ unit: "binary" }),
        fc.bigInt(2n, BIG),
        fc.string().filter((key) => !key.startsWith("__")),
        value,
        (title, id, key, stored) => {
          const chart = new Flowchart({ title: `\n#end ${title}` }).add(
            new Node({ id, name: "X", parameters: new Parameters().set(key, stored) }),
          );
          const back = parseFlowchart(stringifyFlowchart(chart));
          expect([back.title, back.nodes[1].id, back.nodes[1].parameters.get(key).value]).toEqual([
            chart.title,
            id,
            stored,
          ]);
        },
      ),
    );
  });
});

describe.skipIf(!hasReference)("Python SEAMM's flowcharts", () => {
  const all = () =>
    readdirSync(reference("flowcharts"), { recursive: true })
      .filter((name) => name.endsWith(".flow"))
      .map((name) => [name, readFileSync(reference("flowcharts", name), "utf8")]);

  it("are written back with every key and value", () => {
    expect(all().length).toBeGreaterThanOrEqual(16);
    for (const [name, text] of all())
      expectKept(graphOf(stringifyFlowchart(parseFlowchart(text))), graphOf(text), name);
  });

  it("have the digests that Python stored, where there is no loop", () => {
    const charts = all()
      .map(([, text]) => parseFlowchart(text))
      .filter((chart) => chart.metadata.has("sha256") && !chart.nodes.some(({ name }) => name === "Loop"));
    expect(charts.length).toBeGreaterThanOrEqual(10);
    for (const chart of charts) {
      expect(digestFlowchart(chart)).toBe(chart.metadata.get("sha256"));
      expect(digestFlowchart(chart, { strict: true })).toBe(chart.metadata.get("sha256_strict"));
    }
  });
});
