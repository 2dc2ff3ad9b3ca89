// Angle terms for which LAMMPS has no style in its usual packages.
import type { AngleForm } from "../expression/types.js";
import { type AngleFunction, type AngleTable, checkTable, compileAngle, sampleAngle } from "../tabulate.js";
import { numbers } from "./text.js";

export const TABLE_FILE = "angles.table";

/**
 * LAMMPS splines the file's points onto this many, 0.005° apart, and interpolates between those. Its own `spline`
 * look-up reads past the end of the table at exactly 180°, where the trans angles of an octahedron are.
 */
export const TABLE_STYLE = "table linear 36001";

const INTERVALS = 1800;

/** In kcal/mol. No simulation gets this high. */
const WALL = 1e6;

export type TableForm = Extract<AngleForm, { form: "fourier" | "tabulated" }>;

/** Continues a wall at either end as a straight line, since a spline through 1/θ¹² would ring. */
function flattenWalls({ angles, energies, forces }: AngleTable): void {
  const tame = (energy: number, point: number): boolean =>
    Math.abs(energy) <= WALL && Number.isFinite(forces[point]);
  const [first, last] = [energies.findIndex(tame), energies.findLastIndex(tame)];
  if (first < 0) return;
  angles.forEach((angle, point) => {
    const edge = Math.max(first, Math.min(last, point));
    forces[point] = forces[edge]!;
    energies[point] = energies[edge]! - forces[edge]! * (angle - angles[edge]!);
  });
}

/** One section of the table file. */
export async function tableSection(keyword: string, form: TableForm): Promise<string> {
  const term: AngleFunction =
    form.form === "tabulated"
      ? await compileAngle(form.equation, form.values)
      : {
          energy: (theta) => form.K * (1 - Math.cos(form.n * theta)),
          slope: (theta) => form.K * form.n * Math.sin(form.n * theta),
        };
  const table = sampleAngle(term, INTERVALS);
  flattenWalls(table);
  if (form.form === "tabulated") checkTable(table, form.equation);
  const rows = Array.from(table.angles, (angle, point) =>
    numbers(point + 1, angle, table.energies[point]!, table.forces[point]!),
  );
  return `${keyword}\nN ${rows.length}\n\n${rows.join("\n")}\n`;
}
