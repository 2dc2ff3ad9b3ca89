// The README, docs/ and the packages' READMEs. One page alone: vitest run manual.test -t docs/units.md
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { hasReference, lacks } from "../../../scripts/testing.js";
import { has, markOf, PAGES, type Page } from "./manual/pages.js";
import { runPage } from "./manual/run.js";
import { instrument, looksLike, missingLine } from "./manual/shown.js";
import { typeErrors } from "./manual/types.js";
import { ROOT } from "./support.js";

const lacksPrograms = ["xtb", "lmp", "packmol", "chromium"].some(lacks);
const isOutside = (link: string): boolean => /^[a-z]+:/.test(link);
const byPath = new Map(PAGES.map((page) => [page.path, page]));

function targetOf({ path }: Page, link: string): { file: string; anchor?: string } {
  const [name, anchor] = decodeURIComponent(link).split("#");
  return { file: name ? join(dirname(path), name) : path, anchor };
}

describe("the examples", () => {
  it("compile", () => expect(typeErrors(PAGES)).toEqual([]));

  for (const page of PAGES.filter(({ examples }) => examples.some((one) => !has(one, "not run")))) {
    const downloads = page.examples.some(({ code }) => code.includes("install forcefields"));
    it.skipIf(lacksPrograms || (downloads && !hasReference))(
      `run: ${page.path}`,
      () => runPage(page),
      300_000,
    );
  }

  it("are seldom left out, and only for a reason", () => {
    const examples = PAGES.flatMap((page) => page.examples);
    const reasons = examples.flatMap((example) => markOf(example, "not run") ?? []);
    expect(reasons.filter((reason) => reason.split(" ").length < 3)).toEqual([]);
    expect(reasons.length).toBeLessThan(examples.length / 6);
  });

  it("are held to the digits and lines that they show", () => {
    expect([looksLike("2.16", "2.163"), looksLike("2.17", "2.163"), looksLike("2", "2.1")]).toEqual([
      true,
      false,
      false,
    ]);
    expect([looksLike('["C", …]', '["C","H","H"]'), looksLike("[1, 2]", "[1,2,3]")]).toEqual([true, false]);
    expect([missingLine("a\n…\nc", "a\nb\nc"), missingLine("c\na", "a\nb\nc")]).toEqual([undefined, "a"]);
    expect([...instrument("f(); // 1.5 K\nf(); // a remark\nconst a = f(); // [1]", 7).shown]).toEqual([
      [7, "1.5"],
      [9, "[1]"],
    ]);
  });
});

describe("the pages", () => {
  it("link to files and headings that exist", () => {
    const broken = PAGES.flatMap((page) =>
      page.links
        .filter((link) => {
          if (isOutside(link)) return false;
          const { file, anchor } = targetOf(page, link);
          return !existsSync(join(ROOT, file)) || (anchor && !byPath.get(file)?.anchors.has(anchor));
        })
        .map((link) => `${page.path}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it("name files of the repository that exist", () => {
    const missing = PAGES.flatMap(({ path, spans, examples }) =>
      [...spans, ...examples.flatMap((example) => markOf(example, "not run") ?? [])]
        .flatMap(
          (text) => text.match(/(?<![\w/])(?:bench|docs|examples|packages|scripts)\/[\w./*-]*[\w*]/g) ?? [],
        )
        .filter((file) => !/\*|NAME/.test(file) && !existsSync(join(ROOT, file)))
        .map((file) => `${path}: ${file}`),
    );
    expect(missing).toEqual([]);
  });

  it("are all in the README's index, or in that of their folder", () => {
    const listed = PAGES.filter(({ path }) => /^(docs\/.*\/)?(README|index)\.md$/.test(path)).flatMap(
      (page) => page.links.map((link) => targetOf(page, link).file).filter((file) => file !== page.path),
    );
    expect([...byPath.keys()].filter((path) => path.startsWith("docs/") && !listed.includes(path))).toEqual(
      [],
    );
  });

  it("of the packages each have an example that runs, and no link that a tarball would break", () => {
    for (const { path, examples, links } of PAGES.filter((page) => page.path.startsWith("packages/"))) {
      expect(
        examples.filter((example) => !has(example, "not run")),
        path,
      ).not.toEqual([]);
      expect(
        links.filter((link) => !isOutside(link) && !link.startsWith("#")),
        path,
      ).toEqual([]);
    }
  });
});
