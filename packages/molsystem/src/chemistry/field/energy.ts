// MMFF94's functional forms. Each function returns an energy and adds its gradient to `g`.
// Vectors are spelt out by component: these loops are nearly all the cost of building a molecule.
import { REPEL, type Terms, WIDTH } from "./terms.js";

const { bonds: BONDS, angles: ANGLES, planes: PLANES, torsions: TORSIONS, pairs: PAIRS } = WIDTH;

function push(g: Float64Array, to: number, from: number, x: number, y: number, z: number): void {
  g[to]! += x;
  g[to + 1]! += y;
  g[to + 2]! += z;
  g[from]! -= x;
  g[from + 1]! -= y;
  g[from + 2]! -= z;
}

// biome-ignore format: one vector to a line
function bondEnergy(rows: Float64Array, x: Float64Array, g: Float64Array): number {
  let energy = 0;
  for (let t = 0; t < rows.length; t += BONDS) {
    const i = 3 * (rows[t]! | 0), j = 3 * (rows[t + 1]! | 0), k = rows[t + 2]!;
    const ax = x[i]! - x[j]!, ay = x[i + 1]! - x[j + 1]!, az = x[i + 2]! - x[j + 2]!;
    const r = Math.sqrt(ax * ax + ay * ay + az * az), d = r - rows[t + 3]!;
    energy += k * d * d * (1 - 2 * d + (7 / 3) * d * d);
    const f = (k * d * (2 - 6 * d + (28 / 3) * d * d)) / r;
    push(g, i, j, f * ax, f * ay, f * az);
  }
  return energy;
}

// biome-ignore format: one vector to a line
function angleEnergy(rows: Float64Array, x: Float64Array, g: Float64Array): number {
  let energy = 0;
  for (let t = 0; t < rows.length; t += ANGLES) {
    const i = 3 * (rows[t]! | 0), j = 3 * (rows[t + 1]! | 0), k = 3 * (rows[t + 2]! | 0);
    const constant = rows[t + 3]!, ideal = rows[t + 4]!;
    const ax = x[i]! - x[j]!, ay = x[i + 1]! - x[j + 1]!, az = x[i + 2]! - x[j + 2]!;
    const bx = x[k]! - x[j]!, by = x[k + 1]! - x[j + 1]!, bz = x[k + 2]! - x[j + 2]!;
    const a = Math.sqrt(ax * ax + ay * ay + az * az), b = Math.sqrt(bx * bx + by * by + bz * bz);
    const cos = Math.max(-1, Math.min(1, (ax * bx + ay * by + az * bz) / (a * b)));
    // The derivatives by the cosine and by the two lengths.
    let byCos = constant, byA = 0, byB = 0;
    if (ideal === Math.PI) {
      energy += constant * (1 + cos);
    } else if (ideal === REPEL) {
      byCos = 0.1 * constant * (1 + cos) * (1 + cos) * (1 + cos);
      energy += (byCos * (1 + cos)) / 4;
    } else {
      const d = Math.acos(cos) - ideal;
      const stretch = rows[t + 6]! * (a - rows[t + 5]!) + rows[t + 8]! * (b - rows[t + 7]!);
      energy += 0.5 * constant * d * d * (1 - 0.4 * d) + stretch * d;
      byCos = -(constant * d * (1 - 0.6 * d) + stretch) / Math.max(1e-8, Math.sqrt(1 - cos * cos));
      byA = rows[t + 6]! * d;
      byB = rows[t + 8]! * d;
    }
    const mixed = byCos / (a * b), p = (byA - (byCos * cos) / a) / a, q = (byB - (byCos * cos) / b) / b;
    push(g, i, j, p * ax + mixed * bx, p * ay + mixed * by, p * az + mixed * bz);
    push(g, k, j, q * bx + mixed * ax, q * by + mixed * ay, q * bz + mixed * az);
  }
  return energy;
}

// biome-ignore format: one vector to a line
function planeEnergy(rows: Float64Array, x: Float64Array, g: Float64Array): number {
  let energy = 0;
  for (let t = 0; t < rows.length; t += PLANES) {
    const o = 3 * (rows[t]! | 0), i = 3 * (rows[t + 1]! | 0), j = 3 * (rows[t + 2]! | 0), k = 3 * (rows[t + 3]! | 0);
    const ax = x[i]! - x[o]!, ay = x[i + 1]! - x[o + 1]!, az = x[i + 2]! - x[o + 2]!;
    const bx = x[j]! - x[o]!, by = x[j + 1]! - x[o + 1]!, bz = x[j + 2]! - x[o + 2]!;
    const cx = x[k]! - x[o]!, cy = x[k + 1]! - x[o + 1]!, cz = x[k + 2]! - x[o + 2]!;
    const nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
    const nn = nx * nx + ny * ny + nz * nz + 1e-12, cc = cx * cx + cy * cy + cz * cz, scale = 1 / Math.sqrt(nn * cc);
    const sin = Math.max(-1, Math.min(1, (nx * cx + ny * cy + nz * cz) * scale)), angle = Math.asin(sin);
    energy += rows[t + 4]! * angle * angle;
    const f = (2 * rows[t + 4]! * angle) / Math.max(1e-8, Math.sqrt(1 - sin * sin));
    const p = f * scale, q = (f * sin) / nn, r = (f * sin) / cc;
    const wx = p * cx - q * nx, wy = p * cy - q * ny, wz = p * cz - q * nz;
    push(g, i, o, by * wz - bz * wy, bz * wx - bx * wz, bx * wy - by * wx);
    push(g, j, o, wy * az - wz * ay, wz * ax - wx * az, wx * ay - wy * ax);
    push(g, k, o, p * nx - r * cx, p * ny - r * cy, p * nz - r * cz);
  }
  return energy;
}

// biome-ignore format: one vector to a line
export function torsionEnergy(rows: Float64Array, x: Float64Array, g: Float64Array): number {
  let energy = 0;
  for (let t = 0; t < rows.length; t += TORSIONS) {
    const i = 3 * (rows[t]! | 0), j = 3 * (rows[t + 1]! | 0), k = 3 * (rows[t + 2]! | 0), l = 3 * (rows[t + 3]! | 0);
    const ax = x[j]! - x[i]!, ay = x[j + 1]! - x[i + 1]!, az = x[j + 2]! - x[i + 2]!;
    const bx = x[k]! - x[j]!, by = x[k + 1]! - x[j + 1]!, bz = x[k + 2]! - x[j + 2]!;
    const cx = x[l]! - x[k]!, cy = x[l + 1]! - x[k + 1]!, cz = x[l + 2]! - x[k + 2]!;
    const mx = ay * bz - az * by, my = az * bx - ax * bz, mz = ax * by - ay * bx;
    const nx = by * cz - bz * cy, ny = bz * cx - bx * cz, nz = bx * cy - by * cx;
    const mm = mx * mx + my * my + mz * mz + 1e-12, nn = nx * nx + ny * ny + nz * nz + 1e-12;
    const bb = bx * bx + by * by + bz * bz, b = Math.sqrt(bb), scale = 1 / Math.sqrt(mm * nn);
    const cos = (mx * nx + my * ny + mz * nz) * scale, sin = (ax * nx + ay * ny + az * nz) * b * scale;
    const c1 = rows[t + 5]!, c2 = rows[t + 6]!, c3 = rows[t + 7]!, s1 = rows[t + 8]!;
    energy += rows[t + 4]! + c1 * cos + c2 * (2 * cos * cos - 1) + c3 * cos * (4 * cos * cos - 3) + s1 * sin;
    const f = s1 * cos - sin * (c1 + 4 * c2 * cos + c3 * (12 * cos * cos - 3));
    const p = (-f * b) / mm, q = (f * b) / nn;
    const u = (p * (ax * bx + ay * by + az * bz)) / bb, v = (q * (cx * bx + cy * by + cz * bz)) / bb;
    push(g, i, j, p * mx, p * my, p * mz);
    push(g, l, k, q * nx, q * ny, q * nz);
    push(g, j, k, v * nx - u * mx, v * ny - u * my, v * nz - u * mz);
  }
  return energy;
}

/** Buffered 14-7 van der Waals and buffered Coulomb terms. */
// biome-ignore format: one vector to a line
export function pairEnergy(rows: Float64Array, x: Float64Array, g: Float64Array): number {
  let energy = 0;
  for (let t = 0; t < rows.length; t += PAIRS) {
    const i = 3 * (rows[t]! | 0), j = 3 * (rows[t + 1]! | 0), perSize = rows[t + 2]!;
    const ax = x[i]! - x[j]!, ay = x[i + 1]! - x[j + 1]!, az = x[i + 2]! - x[j + 2]!;
    const r = Math.sqrt(ax * ax + ay * ay + az * az), s = r * perSize, s3 = s * s * s, s6 = s3 * s3;
    // One division serves for four reciprocals.
    const u = s + 0.07, v = s6 * s + 0.12, w = r + 0.05, all = 1 / (u * v * (w * r));
    const overUv = all * (w * r), overWr = all * (u * v);
    const near = overUv * v, far = overUv * u, inverse = overWr * r;
    const p = 1.07 * near, p3 = p * p * p, outer = rows[t + 3]! * p3 * p3 * p;
    const contact = outer * (1.12 * far - 2), coulomb = rows[t + 4]! * inverse;
    energy += contact + coulomb;
    const f = (-7 * perSize * (contact * near + 1.12 * outer * s6 * far * far) - coulomb * inverse) * overWr * w;
    g[i]! += f * ax; g[i + 1]! += f * ay; g[i + 2]! += f * az;
    g[j]! -= f * ax; g[j + 1]! -= f * ay; g[j + 2]! -= f * az;
  }
  return energy;
}

/** The energy in kcal/mol. `g` is overwritten with its gradient. */
export function fieldEnergy(terms: Terms, x: Float64Array, g: Float64Array): number {
  g.fill(0);
  return (
    bondEnergy(terms.bonds, x, g) +
    angleEnergy(terms.angles, x, g) +
    planeEnergy(terms.planes, x, g) +
    torsionEnergy(terms.torsions, x, g) +
    pairEnergy(terms.pairs, x, g)
  );
}
