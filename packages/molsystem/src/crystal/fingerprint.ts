// A number that tells the 230 space groups apart, whatever their cell, axes and origin.
//
// In a primitive right-handed basis, the group modulo doubled lattice translations is finite, with at most 384
// elements. Each element is coloured by its kind of rotation and its screw components, and the fingerprint hashes
// how the colours multiply. Screw components have a sense, so enantiomorphic groups differ too.

import { add, cross, dot, subtract, type Vector, vectorAt } from "../vectors.js";
import {
  determinant,
  gcd,
  invert,
  isZero,
  type Matrix,
  modulo,
  multiply,
  rounded,
  trace,
  transform,
  transpose,
  UNIT,
  ZERO,
} from "./matrix.js";
import { IDENTITY, type Operator, translationOf } from "./operator.js";

interface Coset {
  readonly rotation: Matrix;
  readonly translation: Vector;
}

/** The order of a proper rotation, by its trace plus one. */
const ORDERS = [2, 3, 4, 6, 1];
const AXES = [0, 1, 2];

const fromBits = (bits: number): Vector => AXES.map((axis) => (bits >> axis) & 1);
const toBits = (v: Vector): number => (v[0]! & 1) | ((v[1]! & 1) << 1) | ((v[2]! & 1) << 2);
const mix = (hash: number, value: number): number => {
  const product = Math.imul(Math.imul(hash, 0x27d4eb2f) + value + 0x165667b1, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) ^ (product >>> 13);
};

/** A right-handed basis, as columns, of the lattice of all translations. Euclid's algorithm finds it. */
function primitiveBasis(operators: readonly Operator[]): Matrix {
  const centrings = operators.filter(({ rotation }) => trace(rotation) === 3);
  const scale = centrings.length;
  const basis = AXES.map((axis): Vector => vectorAt(UNIT, axis).map((value) => value * scale));
  for (const centring of centrings) {
    let rest: Vector = rounded(translationOf(centring).map((value) => value * scale));
    for (const axis of AXES) {
      rest = rest.map((value) => modulo(value, scale));
      while (rest[axis] !== 0) {
        const times = Math.floor(basis[axis]![axis]! / rest[axis]!);
        [basis[axis], rest] = [
          rest,
          subtract(
            basis[axis]!,
            rest.map((value) => value * times),
          ),
        ];
      }
    }
  }
  return transpose(basis.flat().map((value) => value / scale));
}

function primitiveCosets(operators: readonly Operator[]): Coset[] {
  const basis = primitiveBasis(operators);
  const inverse = invert(basis);
  const distinct = new Map(operators.map((operator) => [String(operator.rotation), operator]));
  distinct.set(String(UNIT), IDENTITY);
  return [...distinct.values()].map((operator) => ({
    rotation: rounded(multiply(inverse, multiply(operator.rotation, basis))),
    translation: transform(inverse, translationOf(operator)),
  }));
}

/** The direction about which a proper rotation turns anticlockwise, and the sum of the rotation's powers. */
function axisOf(rotation: Matrix): { order: number; axis: Vector; projection: Matrix } {
  const order = ORDERS[trace(rotation) + 1]!;
  let projection = UNIT;
  for (let k = 1; k < order; k++)
    projection = multiply(projection, rotation).map((value, n) => value + UNIT[n]!);
  const along = AXES.map((k) => vectorAt(transpose(projection), k)).find((column) => !isZero(column))!;
  const across = AXES.map((k) => vectorAt(UNIT, k)).find((edge) => !isZero(cross(edge, along)))!;
  const sense = dot(along, cross(across, transform(rotation, across))) < 0 ? -1 : 1;
  return {
    order,
    projection,
    axis: order === 1 ? ZERO : along.map((value) => (sense * value) / along.reduce(gcd)),
  };
}

/** A hash of the colours of the cosets that fix each lattice vector modulo tripled ones. It tells P312 from P321. */
function fixedThirds(cosets: readonly Coset[], colours: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < 27; k++) {
    const v = [k % 3, Math.floor(k / 3) % 3, Math.floor(k / 9)];
    const fixes = ({ rotation }: Coset): boolean =>
      subtract(transform(rotation, v), v).every((value) => value % 3 === 0);
    sum += mix(
      1,
      cosets.reduce((total, coset, n) => total + (fixes(coset) ? colours[n]! : 0), 0),
    );
  }
  return sum | 0;
}

/** The screw components that a proper rotation takes with this translation plus doubled ones, as bits. */
function screws(rotation: Matrix, translation: Vector): number {
  const { order, axis, projection } = axisOf(rotation);
  if (order === 1) return 0;
  const columns = AXES.map((k) => vectorAt(transpose(projection), k));
  const pitch = (v: Vector): number => Math.round(dot(v, axis) / dot(axis, axis));
  const step = columns.map((column) => 2 * pitch(column)).reduce(gcd, order);
  let bits = 0;
  for (let k = modulo(pitch(transform(projection, translation)), step); k < order; k += step) bits |= 1 << k;
  return bits;
}

/** The same for every description of one space group. The operators must be a whole group. */
export function fingerprint(operators: readonly Operator[]): number {
  const cosets = primitiveCosets(operators);
  const positions = new Map(cosets.map(({ rotation }, k) => [String(rotation), k]));
  // Element 8k + bits is coset k followed by the lattice translation that the bits spell.
  const size = 8 * cosets.length;
  const products = new Uint16Array(size * size);
  const colours = new Int32Array(size);
  cosets.forEach(({ rotation, translation }, first) => {
    const hand = determinant(rotation);
    const turned = Array.from({ length: 8 }, (_, bits) => {
      const screw = hand > 0 ? screws(rotation, add(translation, fromBits(bits))) : -1;
      colours[8 * first + bits] = mix(mix(1, trace(rotation)), screw);
      return toBits(transform(rotation, fromBits(bits)));
    });
    cosets.forEach((other, second) => {
      const product = positions.get(String(multiply(rotation, other.rotation)))!;
      const moved = add(transform(rotation, other.translation), translation);
      const carry = toBits(rounded(subtract(moved, cosets[product]!.translation)));
      for (let u = 0; u < 8; u++) {
        for (let v = 0; v < 8; v++)
          products[(8 * first + u) * size + 8 * second + v] = 8 * product + (carry ^ u ^ turned[v]!);
      }
    });
  });
  // A translation is coloured by the axes that it lies along. The identity is the first coset.
  for (const { rotation } of cosets) {
    const hand = determinant(rotation);
    colours[toBits(axisOf(rotation.map((value) => hand * value)).axis)]! += mix(hand, trace(rotation) + 8);
  }
  const cosetColours = cosets.map(() => 0);
  for (let g = 0; g < size; g++)
    cosetColours[g >> 3]! += mix(mix(1, colours[g]!), colours[products[g * size + g]!]!);
  let sum = fixedThirds(cosets, cosetColours);
  for (let g = 0; g < size; g++) {
    for (let h = 0; h < size; h++) {
      const product = products[g * size + h]!;
      const commute = product === products[h * size + g] ? 1 : 0;
      const sameSquare = products[g * size + g] === products[h * size + h] ? 2 : 0;
      sum =
        (sum + mix(mix(mix(mix(1, colours[g]!), colours[h]!), colours[product]!), commute + sameSquare)) | 0;
    }
  }
  return sum;
}
