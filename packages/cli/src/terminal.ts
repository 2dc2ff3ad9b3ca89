import { fstatSync, writeFileSync } from "node:fs";

const FIRST_LOGGED_PROGRESS = 2;
const LOGGED_PROGRESS_INTERVAL = 15;

let isShowingProgress = false;
let reports = 0;
let isFile: boolean | undefined;
let outputError: Error | undefined;

/** A reader that goes away, such as `head`, must not end a job, and nor must a full disk: the report is in job.out too. */
export function outliveOutput(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "ENOSPC") outputError ??= error;
  });
}

/** Why some of the standard output was lost, if not because its reader had had enough. */
export async function lostOutput(): Promise<Error | undefined> {
  // A stream tells of an error only after the write has returned.
  await new Promise(setImmediate);
  return outputError;
}

function output(text: string): void {
  // After a plain stat of a pipe, Node stops following links when it loads a module. One with bigint is kept apart.
  isFile ??= fstatSync(1, { bigint: true }).isFile();
  if (!isFile) return void process.stdout.write(text);
  try {
    // Node's stream takes a write to a file for done even if only a part of it was.
    if (!outputError) writeFileSync(1, text);
  } catch (error) {
    outputError = error as Error;
  }
}

function clearProgress(): void {
  if (isShowingProgress) process.stderr.write("\r\x1b[K");
  isShowingProgress = false;
}

/** Names come from users' files, so control characters in them must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

export function write(text: string): void {
  clearProgress();
  output(printable(text));
}

export function print(text: string): void {
  write(`${text}\n`);
}

export function printJson(data: unknown): void {
  output(`${JSON.stringify(data, null, 2)}\n`);
}

export function printError(text: string): void {
  clearProgress();
  process.stderr.write(`${printable(text)}\n`);
}

export function warn(message: string): void {
  printError(`Warning: ${message}`);
}

/** Called once a second. A terminal gets one line that changes, and a log file a line now and then. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
    isShowingProgress = true;
  } else if (++reports % LOGGED_PROGRESS_INTERVAL === FIRST_LOGGED_PROGRESS) {
    printError(text);
  }
}
