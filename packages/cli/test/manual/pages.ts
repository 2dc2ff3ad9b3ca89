// The pages of the manual, as their examples, links and anchors. docs/contributing.md has the conventions.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Slugger from "github-slugger";
import { marked, type Token } from "marked";
import { ROOT } from "../support.js";

const MARKS = [
  "file",
  "continued",
  "browser",
  "serves",
  "status",
  "before",
  "then",
  "replace",
  "not run",
] as const;
export type Mark = (typeof MARKS)[number];

export interface Example {
  readonly language: string;
  /** The line of the page on which the code starts. */
  readonly line: number;
  code: string;
  /** The comments above the block, such as `<!-- file: run.txt -->`. */
  readonly marks: [Mark, string][];
  /** What the `text` blocks after it say that it prints. */
  readonly outputs: string[];
}

export interface Page {
  /** From the root of the repository. */
  readonly path: string;
  readonly examples: Example[];
  readonly links: string[];
  readonly anchors: Set<string>;
  /** Code within sentences and tables. */
  readonly spans: string[];
}

export const markOf = (example: Example, mark: Mark): string | undefined =>
  example.marks.find(([name]) => name === mark)?.[1];
export const has = (example: Example, mark: Mark): boolean => markOf(example, mark) !== undefined;
export const isScript = ({ language }: Example): boolean => language === "ts" || language === "js";

const lineCount = (text: string): number => text.split("\n").length;

function marksIn(html: string): [Mark, string][] {
  return [...html.matchAll(/<!--\s*([a-z ]+?)\s*(?::([\s\S]*?))?-->/g)]
    .filter(([, name]) => MARKS.includes(name as Mark))
    .map(([, name, text = ""]) => [name as Mark, text.trim()]);
}

function addBlock(examples: Example[], block: Example, path: string): void {
  if (has(block, "continued")) {
    const first = examples.findLast(isScript);
    if (!first) throw new Error(`${path}:${block.line}: there is no script to continue`);
    // The blank lines keep the page's line numbers.
    first.code += "\n".repeat(block.line - first.line - lineCount(first.code) + 1) + block.code;
    first.marks.push(...block.marks);
  } else if (block.language === "text" && block.marks.length === 0 && examples.length > 0) {
    examples.at(-1)!.outputs.push(block.code);
  } else examples.push(block);
}

const plainText = (tokens: readonly Token[]): string =>
  tokens
    .map((token) =>
      "tokens" in token && token.tokens ? plainText(token.tokens) : "text" in token ? token.text : "",
    )
    .join("");

function readPage(path: string): Page {
  const source = readFileSync(join(ROOT, path), "utf8");
  const page: Page = { path, examples: [], links: [], anchors: new Set(), spans: [] };
  const slugger = new Slugger();
  let [marks, offset]: [[Mark, string][], number] = [[], 0];
  marked.walkTokens(marked.lexer(source), (token) => {
    if (token.type === "html") marks.push(...marksIn(token.raw));
    else if (token.type === "link" || token.type === "image") page.links.push(token.href);
    else if (token.type === "codespan") page.spans.push(token.text);
    else if (token.type === "heading") page.anchors.add(slugger.slug(plainText(token.tokens ?? [])));
    else if (token.type === "code") {
      const start = source.indexOf(token.raw.split("\n")[0]!, offset);
      offset = start + token.raw.length;
      const line = lineCount(source.slice(0, start)) + 1;
      addBlock(
        page.examples,
        { language: token.lang ?? "", line, code: token.text, marks, outputs: [] },
        path,
      );
      marks = [];
    }
  });
  if (marks.length > 0) throw new Error(`${path}: no block follows the mark "${marks[0]![0]}"`);
  return page;
}

export const PAGES: readonly Page[] = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
].map(readPage);
