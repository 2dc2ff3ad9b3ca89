// Numbers as spreadsheets spell them.

export type DecimalMark = "." | ",";

const GROUPS = " \u00a0\u202f\u2009'’";

function spelling(mark: DecimalMark): RegExp {
  const separators = `${mark === "." ? "," : "."}${GROUPS}`;
  // A leading zero makes an id, such as 007. A comma needs digits on both sides, or a list would pass.
  const whole = `0|[1-9]\\d*|[1-9]\\d{0,2}(?<group>[${separators}])\\d{3}(?:\\k<group>\\d{3})*`;
  const digits = mark === "." ? `(?:${whole})(?:\\.\\d*)?|\\.\\d+` : `(?:${whole})(?:,\\d+)?`;
  return new RegExp(`^[-+−]?(?:${digits})(?:[eE][-+−]?\\d+)?$`);
}

const SPELLINGS = { ".": spelling("."), ",": spelling(",") };
const LONGEST = 400;

/** An integer or a float, or `undefined` if the text is no number with this decimal mark. */
export function readNumber(text: string, mark: DecimalMark): bigint | number | undefined {
  if (text === "inf" || text === "-inf") return text === "inf" ? Infinity : -Infinity;
  const match = text.length <= LONGEST && SPELLINGS[mark].exec(text);
  if (!match) return undefined;
  const group = match.groups?.group;
  const plain = (group ? text.replaceAll(group, "") : text).replace(",", ".").replaceAll("−", "-");
  if (!/[.eE]/.test(plain)) return BigInt(plain);
  return Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

export const isNumeric = (text: string): boolean =>
  readNumber(text, ".") !== undefined || readNumber(text, ",") !== undefined;
