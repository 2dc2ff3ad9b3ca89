/** An expression that cannot be read or evaluated. The message quotes it and says what is wrong. */
export class ExpressionError extends Error {
  override readonly name = "ExpressionError";

  constructor(
    /** The expression, with its `$` or `=`. */
    readonly source: string,
    /** What is wrong, without the expression. */
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`in the expression \`${shorten(source)}\`: ${reason}`, options);
  }
}

/** A fault found where the expression's text is not at hand. It leaves as an {@link ExpressionError}. */
export class Fault extends Error {}

/** Cuts text to a length that suits a message. */
export function shorten(text: string): string {
  return text.length > 120 ? `${text.slice(0, 117)}...` : text;
}
