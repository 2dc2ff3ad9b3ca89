import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { type EditorOptions, startEditor } from "@seamm-ts/editor/node";
import { InputError } from "@seamm-ts/seamm-core";
import type { Command } from "../main.js";
import { openBrowser } from "../open-browser.js";
import { expectWords, wholeNumber } from "../options.js";
import { print, printError, warn } from "../terminal.js";
import { COMMANDS, UsageError } from "../usage.js";
import { STOP_SIGNALS, stepOptions } from "./run.js";

const LAST_PORT = 65535;

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The editor works in the current folder. For something outside that, it takes the smallest folder that holds it. */
function locate(target: string | undefined): Pick<EditorOptions, "folder" | "flow" | "job"> {
  const here = realpathSync(".");
  if (target === undefined) return { folder: here };
  const place = (path: string, otherwise: string): [folder: string, name: string] => {
    const way = relative(here, path);
    const folder = way.split(sep)[0] === ".." || isAbsolute(way) ? otherwise : here;
    return [folder, relative(folder, path).split(sep).join("/") || "."];
  };

  if (isFolder(target)) {
    const path = realpathSync(target);
    if (!["job_data.json", "job.out", "seamm.db"].some((name) => existsSync(join(path, name))))
      return { folder: path };
    const [folder, job] = place(path, path);
    return { folder, job };
  }
  if (!/\.flow$/i.test(target)) {
    throw new InputError(
      existsSync(target)
        ? `${target} is neither a .flow file nor a job's folder`
        : `there is no folder ${target}. For a flowchart, give its whole name: ${target}.flow`,
    );
  }
  if (!isFolder(dirname(target))) throw new InputError(`there is no folder ${dirname(target)}`);
  const path = existsSync(target)
    ? realpathSync(target)
    : join(realpathSync(dirname(target)), basename(target));
  const [folder, flow] = place(path, dirname(path));
  return { folder, flow };
}

export const editCommand: Command<typeof COMMANDS.edit> = async ({ options, words }) => {
  expectWords(COMMANDS.edit, words, 0, 1);
  const port = wholeNumber("port", options.port, 0);
  if (port !== undefined && port > LAST_PORT)
    throw new UsageError(`--port is at most ${LAST_PORT}, not ${port}`);
  const place = locate(words[0]);
  const editor = await startEditor({
    ...place,
    ...stepOptions(options),
    port,
    root: options.root,
    cores: wholeNumber("jobs", options.jobs, 1),
    onWarning: warn,
  });
  // The listeners stay, since wrappers such as npx repeat the signal, which must not cut the saving short.
  const stopped = new Promise((resolve) => {
    for (const name of STOP_SIGNALS) process.on(name, resolve);
  });
  print(editor.url);
  printError(`The editor works in ${place.folder}. Ctrl+C closes it, and stops a job that it is running.`);
  const tidy = options["no-open"] ? undefined : openBrowser(editor.url, place.folder);
  void editor.opened.then(tidy);
  await stopped;
  tidy?.();
  await editor.close();
  return 0;
};
