import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";

/** Passes on the lines that are added to a file, until the function that it returns is called. */
export function follow(path: string, onLine: (line: string) => void, intervalMs = 500): () => void {
  const decoder = new StringDecoder();
  let [position, unfinished] = [0, ""];
  const look = (): void => {
    // Opened anew each time, since a network file system shows what others have written only then.
    const descriptor = openSync(path, "r");
    const buffer = Buffer.allocUnsafe(2 ** 16);
    try {
      for (;;) {
        const size = readSync(descriptor, buffer, { position });
        if (size === 0) return;
        position += size;
        const lines = (unfinished + decoder.write(buffer.subarray(0, size))).split("\n");
        unfinished = lines.pop()!;
        for (const line of lines) onLine(line);
      }
    } finally {
      closeSync(descriptor);
    }
  };
  const timer = setInterval(() => existsSync(path) && look(), intervalMs);
  return () => clearInterval(timer);
}
