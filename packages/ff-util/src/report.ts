// Where the parameters of an energy expression came from, as text.
import type { EnergyExpression, Source, Terms } from "./expression/types.js";

const MOST_ROWS = 40;

interface Use {
  readonly source: Source;
  /** How many terms use it. Not known for nonbond parameters and charges. */
  readonly count?: number;
  readonly values?: string;
}

function valuesOf({ form, ...rest }: { readonly form: string }): string {
  const values = Object.entries(rest).filter(([key]) => key !== "types" && key !== "sources");
  return [form, ...values.map(([key, value]) => `${key}=${JSON.stringify(value, shorten)}`)].join(" ");
}

const shorten = (_: string, value: unknown): unknown =>
  typeof value === "number" ? Number(value.toPrecision(10)) : value;

function usesOf({ type, types }: Terms<{ readonly form: string }>): Use[] {
  const counts = new Uint32Array(types.length);
  for (const index of type) counts[index]!++;
  return types.flatMap((form, index) =>
    form.sources.map((source, place) => ({
      source,
      count: counts[index],
      values: place === 0 ? valuesOf(form) : undefined,
    })),
  );
}

function allUses({ sources, bonds, angles, torsions, outOfPlanes }: EnergyExpression): Use[] {
  return [
    ...sources.map((source) => ({ source })),
    ...[bonds, angles, torsions, outOfPlanes].flatMap(usesOf),
  ];
}

/** The sources of all the parameters of an expression, cross terms included. */
export function sourcesOf(expression: EnergyExpression): Source[] {
  return allUses(expression).map(({ source }) => source);
}

function routeOf({ route, wildcard }: Source): string {
  if (!wildcard) return route;
  return route === "explicit" ? "wildcard" : `${route}, wildcard`;
}

function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), 0),
  );
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column]!)).join("  ")}`.trimEnd())
    .join("\n");
}

function listAll(expression: EnergyExpression): string {
  const rows = allUses(expression).map(({ source, count, values }) => {
    const { kind, types, row } = source;
    const place = row ? `${row.file.replace(/^.*[\\/]/, "")}:${row.line}` : "";
    const origin = [row?.types.join(" ") ?? "", place, row?.version ?? "", row?.reference ?? ""];
    return [kind, types.join(" "), `${count ?? ""}`, routeOf(source), ...origin, values ?? ""];
  });
  const { particleTypes, pairs } = expression;
  const like = particleTypes.map(({ name }, index) => [
    name,
    valuesOf(pairs[index * (particleTypes.length + 1)]!),
  ]);
  const heading = ["Term", "Types", "Count", "Route", "Row", "Line", "Version", "Reference", "Values"];
  return (
    `Parameters (kcal/mol, Å, degrees):\n${table([heading, ...rows])}\n\n` +
    `Van der Waals terms of like pairs:\n${table([["Type", "Values"], ...like])}`
  );
}

const SEVERITY: readonly Source["route"][] = ["automatic", "zero", "explicit", "equivalent"];

function listStandIns(expression: EnergyExpression): string {
  // Many sets of types share one row, and the row is what a reader has to judge.
  const groups = new Map<string, { source: Source; asked: Set<string>; count?: number }>();
  for (const { source, count } of allUses(expression)) {
    if (!source.wildcard && (source.route === "explicit" || source.route === "rule")) continue;
    const key = [source.kind, routeOf(source), source.row?.types.join(" ")].join("\n");
    const group = groups.get(key) ?? { source, asked: new Set() };
    group.asked.add(source.types.join(" "));
    if (count !== undefined) group.count = (group.count ?? 0) + count;
    groups.set(key, group);
  }
  if (groups.size === 0)
    return "No term needed an equivalence, a wildcard, an automatic parameter or a zero.";
  const rank = ({ route, wildcard }: Source): number => 2 * SEVERITY.indexOf(route) - Number(wildcard);
  const sorted = [...groups.values()].sort((a, b) => rank(a.source) - rank(b.source));
  // Plain equivalences are how a forcefield is meant to work, so only they are ever cut short.
  const shown = sorted.filter(({ source }, index) => index < MOST_ROWS || routeOf(source) !== "equivalent");
  const rows = shown.map(({ source, asked, count }) => {
    const [first, ...others] = asked;
    const types = others.length > 0 ? `${first}, and ${others.length} more` : first!;
    return [source.kind, routeOf(source), source.row?.types.join(" ") ?? "none", `${count ?? ""}`, types];
  });
  const more =
    sorted.length > shown.length
      ? `\n  and ${sorted.length - shown.length} more rows through equivalences`
      : "";
  return `Terms with no row for their own types:\n${table([["Term", "Route", "Row used", "Count", "For the types"], ...rows])}${more}`;
}

/**
 * A table of the terms that got an equivalence, a wildcard, an automatic parameter or a zero. With `all`, it has every
 * parameter, with its row, version, reference and route.
 */
export function describeParameters(
  expression: EnergyExpression,
  { all = false }: { readonly all?: boolean } = {},
): string {
  return all ? listAll(expression) : listStandIns(expression);
}
