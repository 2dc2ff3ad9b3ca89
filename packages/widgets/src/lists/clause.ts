/** One clause of a search. The parts that do not apply to it are empty. */
export type Clause = readonly [
  inclusion: string,
  field: string,
  operator: string,
  value: string,
  value2: string,
];

/** The operators on offer: one list, or a list for each field. */
export type Operators = readonly string[] | Readonly<Record<string, readonly string[]>>;

export const PARTS = ["inclusion", "field", "operator", "value", "value2"] as const;
export type ClausePart = (typeof PARTS)[number];

export const INCLUSIONS: readonly string[] = ["with", "without"];
export const OPERATORS: readonly string[] = ["is", "contains", "<", ">", "between"];
export const TWO_VALUED: readonly string[] = ["between"];

/** Whether an inclusion stands alone, with no field or value. */
export function isConnective(inclusion: string): boolean {
  return ["and", "or", "(", ")"].includes(inclusion);
}

export function operatorsOf(operators: Operators, field: string): readonly string[] {
  if (Array.isArray(operators)) return operators;
  return Object.entries(operators).find(([name]) => name === field)?.[1] ?? OPERATORS;
}

/** How deep in parentheses each clause is, and what is wrong with their balance. */
export function nesting(clauses: readonly Clause[]): { depths: number[]; problem: string } {
  const open: number[] = [];
  let problem = "";
  const depths = clauses.map(([inclusion], index) => {
    if (inclusion === "(") return open.push(index) - 1;
    if (inclusion === ")" && open.pop() === undefined)
      problem ||= `The ) in row ${index + 1} has no ( before it.`;
    return open.length;
  });
  if (open.length > 0) problem ||= `The ( in row ${open.at(-1)! + 1} is never closed.`;
  return { depths, problem };
}
