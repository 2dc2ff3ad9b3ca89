/** Units that cannot be read, or that cannot be converted into each other. */
export class UnitError extends Error {
  override readonly name = "UnitError";
}

/** Quotes a user's text for a message, shortened if it is long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}
