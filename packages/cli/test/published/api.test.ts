import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { apiReports } from "../../../../scripts/api.js";
import { ROOT } from "../support.js";

let reports: Map<string, string>;
beforeAll(() => {
  reports = apiReports();
}, 300_000);

it("has the public API in its reports", () => {
  expect(reports.size).toBeGreaterThan(10);
  for (const [path, report] of reports)
    expect
      .soft(readFileSync(path, "utf8"), `run "scripts/pnpm api", and review ${relative(ROOT, path)}`)
      .toBe(report);
});

/** The functions, classes and constants that an entry exports, by the names of their declarations. */
function exportedValues(report: string): Map<string, boolean> {
  const entries = report.match(/^declare namespace entry[^}]*/gm)!.join("");
  const exported = new Set(entries.match(/(?<=^ {8})\w+/gm));
  const declaration = /^\/\/ @public.*?(\(undocumented\))?\n(?:abstract )?(?:function|class|const) (\w+)/gm;
  // Of overloads, the first has the comment.
  const found = [...report.matchAll(declaration)].filter(([, , name]) => exported.has(name!)).reverse();
  return new Map(found.map(([, undocumented, name]) => [name!, !undocumented]));
}

it("has a doc comment on every public function, class and constant", () => {
  const values = [...reports].flatMap(([path, report]) =>
    [...exportedValues(report)].map(([name, documented]) => ({
      documented,
      place: `${relative(ROOT, path)}: ${name}`,
    })),
  );
  expect(values.length).toBeGreaterThan(250);
  expect(values.filter(({ documented }) => !documented).map(({ place }) => place)).toEqual([]);
});
