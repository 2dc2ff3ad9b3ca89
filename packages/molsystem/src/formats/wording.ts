// Pieces of the names and messages that formats write.
import type { Structure } from "../structure.js";

const SHOWN_CHARACTERS = 60;

/** Text from a file, short enough for a message. */
export function show(text: string): string {
  const trimmed = text.trim();
  return JSON.stringify(
    trimmed.length > SHOWN_CHARACTERS ? `${trimmed.slice(0, SHOWN_CHARACTERS)}…` : trimmed,
  );
}

/** Text as one line, for a title or a name. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim();
}

/** The first few of many names, for a message. */
export function someOf(names: readonly string[], shown = 5): string {
  const first = names.slice(0, shown).map((name) => name.slice(0, 40));
  return first.join(", ") + (names.length > shown ? ` and ${names.length - shown} more` : "");
}

/** `system/configuration`, for a format that has room for one name. */
export function fullName({ systemName, configurationName }: Structure): string {
  return [systemName, configurationName].filter(Boolean).join("/");
}
