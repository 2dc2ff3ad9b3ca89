// Type-checks the TypeScript of all the pages as one program, against the packages' declarations.
import { join } from "node:path";
import ts from "typescript";
import { project, writeInto } from "./folder.js";
import { markOf, type Page } from "./pages.js";

export function typeErrors(pages: readonly Page[]): string[] {
  const folder = project();
  const files = pages.flatMap(({ path, examples }) =>
    examples
      .filter(({ language }) => language === "ts")
      .map((example) => {
        const name = join(path, markOf(example, "file") ?? `line-${example.line}.ts`);
        return writeInto(folder, name, "\n".repeat(example.line - 1) + example.code);
      }),
  );
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    typeRoots: [join(folder, "../node_modules/@types")],
    strict: true,
    noUncheckedSideEffectImports: true,
    skipLibCheck: true,
    noEmit: true,
  });
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const page = file?.fileName.slice(folder.length + 1).replace(/(?<=\.md)\/.*/, "");
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    return `${page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 400)}`;
  });
}
