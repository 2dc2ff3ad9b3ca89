import { FlowchartError } from "@seamm-ts/seamm-core";
import { checkFlowchart, loadFlowchart } from "@seamm-ts/seamm-core/node";
import type { Command } from "../main.js";
import { expectWords } from "../options.js";
import { print, warn } from "../terminal.js";
import { COMMANDS } from "../usage.js";
import { showedHelp, stepOptions } from "./run.js";

export const checkCommand: Command<typeof COMMANDS.check> = async ({ options, words }) => {
  expectWords(COMMANDS.check, words, 1, Infinity);
  const [file = "", ...args] = words;
  const { root, "control-file": controlFile } = options;
  const chart = await loadFlowchart(file);
  if (await showedHelp(chart, `seamm run ${file}`, args)) return 0;
  const problems = await checkFlowchart(chart, {
    root,
    controlFile,
    ...stepOptions(options),
    onWarning: warn,
    args: args.length > 0 || controlFile ? args : undefined,
  });
  if (problems.length > 0) throw new FlowchartError(problems, file);
  print(`${file} has no problems.`);
  return 0;
};
