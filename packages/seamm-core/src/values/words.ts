// Words with POSIX shell quoting, as Python's shlex reads and writes them. Nothing is ever expanded.

function badQuoting(text: string, problem: string): SyntaxError {
  const shown = text.length > 80 ? `${text.slice(0, 77)}...` : text;
  return new SyntaxError(`cannot split \`${shown}\` into words: ${problem}`);
}

/** Splits text at unquoted white space, as `shlex.split` does. An unclosed quote throws a `SyntaxError`. */
export function splitWords(text: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!;
    if (character === quote) {
      quote = undefined;
    } else if (character === "\\" && quote !== "'") {
      const next = text[++index];
      if (next === undefined && quote) break;
      if (next === undefined) throw badQuoting(text, "it ends with a backslash; write \\\\ for a backslash");
      const keepsBackslash = quote !== undefined && next !== '"' && next !== "\\";
      word = (word ?? "") + (keepsBackslash ? character + next : next);
    } else if (quote === undefined && (character === "'" || character === '"')) {
      quote = character;
      word ??= "";
    } else if (quote === undefined && " \t\r\n".includes(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? "") + character;
    }
  }
  if (quote)
    throw badQuoting(text, `a ${quote} is never closed; close it, or write \\${quote} for the mark itself`);
  if (word !== undefined) words.push(word);
  return words;
}

/** Quotes text, where needed, so that a POSIX shell reads it as one word. */
export function quoteWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`;
}
