import { distance } from "fastest-levenshtein";

const sorted = (word: string): string => [...word].sort().join("");

/** `; did you mean "water"?` when one of the candidates is close to the word, else empty text. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  let best: string | undefined;
  let least = Math.min(3, Math.ceil(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(word.length - candidate.length) >= least) continue;
    const [a, b] = [word.toLowerCase(), candidate.toLowerCase()];
    // Two letters that are swapped are one slip, though they take two edits.
    const edits = distance(a, b) - Number(a !== b && sorted(a) === sorted(b));
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best === undefined ? "" : `; did you mean "${best}"?`;
}

/** The message for a word that is not one of a list: the nearest one, or else the whole list. */
export function unknownWord(what: string, word: string, candidates: readonly string[]): string {
  const all = candidates.length > 0 ? `; use one of: ${candidates.join(", ")}` : "";
  return `unknown ${what} "${word}"${didYouMean(word, candidates) || all}`;
}
