import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { warn } from "./terminal.js";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };

const giveUp = (): void => warn("no browser could be opened: open the address yourself");

/**
 * Opens an address that holds a secret. Every user of a machine can read a command line, so the browser is given a private
 * file that leads there. The file is in `folder`, since a browser packaged as a snap cannot read /tmp. The function that is
 * returned removes it.
 */
export function openBrowser(url: string, folder: string): () => void {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY } = process.env;
  const command = BROWSER || OPENERS[process.platform] || ((DISPLAY || WAYLAND_DISPLAY) && "xdg-open");
  const file = join(folder, `seamm-edit-${randomUUID().slice(0, 8)}.html`);
  const remove = (): void => rmSync(file, { force: true });
  try {
    if (!command) throw new Error("there is no display");
    const page = `<!doctype html><meta http-equiv="refresh" content="0;url=${url}"><title>SEAMM</title><a href="${url}">Open the editor</a>\n`;
    writeFileSync(file, page, { mode: 0o600, flag: "wx" });
    spawn(command, [file], { detached: true, stdio: "ignore" })
      .on("error", () => {
        remove();
        giveUp();
      })
      .unref();
    return remove;
  } catch {
    giveUp();
    return () => {};
  }
}
