const FIRST_LOGGED_PROGRESS = 2;
const LOGGED_PROGRESS_INTERVAL = 15;

let isShowingProgress = false;
let reports = 0;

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
  process.stdout.write(printable(text));
}

export function print(text: string): void {
  write(`${text}\n`);
}

export function printJson(data: unknown): void {
  process.stdout.write(`${JSON.stringify(data, null, 2)}\n`);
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
