import type { CheckResult } from "../../protocol.js";
import { type Chart, indexOf, ROOT } from "./tree.js";

/** A problem or a warning, at the step that it is about. */
export interface Finding {
  readonly key: number;
  readonly message: string;
  readonly parameter?: string;
  readonly isWarning: boolean;
}

/** Gives a search for the step of a number. What runs by default is not drawn, so the step around it stands in. */
export function stepFinder(root: Chart): (label?: string) => { key: number; isExact: boolean } {
  const keys = new Map([...indexOf(root).values()].map(({ label, item }) => [label, item.key]));
  return (label = "") => {
    for (let near = label; near !== ""; near = near.replace(/\.?[^.]*$/, "")) {
      const key = keys.get(near);
      if (key !== undefined) return { key, isExact: near === label };
    }
    return { key: ROOT, isExact: label === "" };
  };
}

/** Places what the server found in this version of the document. */
export function findingsOf(root: Chart, { problems, warnings }: CheckResult): Finding[] {
  const find = stepFinder(root);
  return [
    ...problems.map(({ step, title, parameter, message }) => {
      const { key, isExact } = find(step);
      if (isExact) return { key, parameter, message, isWarning: false };
      return {
        key,
        message: `${[title, parameter].filter(Boolean).join(", ")}: ${message}`,
        isWarning: false,
      };
    }),
    ...warnings.map((warning) => {
      const [, step, message] = /^step ([\d.]+) \(.*?\)[:,] (.*)$/s.exec(warning) ?? [];
      const { key, isExact } = find(step);
      return { key, message: (isExact && message) || warning, isWarning: true };
    }),
  ];
}
