// A Fourier transform made for correlations, which need the frequencies in no particular order. For a million samples
// fft.js takes 2.5 times as long, which is more than NumPy's whole correlation: bench/conductivity.mjs measures both.
//
// A series of 2n real numbers is a polynomial modulo tⁿ − i, with n complex coefficients. Each pass splits a modulus into
// four, so a block has a single twiddle factor, no pass reorders anything, and going depth first stays in the cache.
// Products in the transform are negacyclic convolutions, which are plain ones where there is padding.

const BITS = 12;
const TABLE = 1 << BITS;
/** Block k has the modulus tⁿ − root(k)², and blocks 2k and 2k + 1 are its halves. */
const FIRST_BLOCK = 2;
/** Blocks of up to this many doubles are done a level at a time. */
const IN_CACHE = 2048;

/** root(k) = exp(iπ × k's bits mirrored about the point), as the product of an entry for each half of the bits. */
const roots = new Float64Array(4 * TABLE);

function fillRoots(): void {
  for (let k = 0; k < TABLE; k++) {
    let angle = 0;
    for (let bit = 0; bit < BITS; bit++) if ((k >> bit) & 1) angle += Math.PI / 2 ** (bit + 1);
    roots.set([Math.cos(angle), Math.sin(angle)], 2 * k);
    roots.set([Math.cos(angle / TABLE), Math.sin(angle / TABLE)], 2 * (TABLE + k));
  }
}

/** The most complex numbers in a transform. */
export const LONGEST_TRANSFORM = (TABLE * TABLE) / 2;

/** Splits each of `count` neighbouring blocks of `size` doubles in four. */
function split(z: Float64Array, start: number, size: number, block: number, count: number): void {
  const q = size >> 2;
  const table = roots;
  for (let k = 2 * block, from = start; k < 2 * (block + count); k += 2, from += size) {
    const low = 2 * (k & (TABLE - 1));
    const high = 2 * (TABLE + (k >> BITS));
    const r1 = table[low]! * table[high]! - table[low + 1]! * table[high + 1]!;
    const i1 = table[low]! * table[high + 1]! + table[low + 1]! * table[high]!;
    const r2 = r1 * r1 - i1 * i1;
    const i2 = 2 * r1 * i1;
    const r3 = r1 * r2 - i1 * i2;
    const i3 = r1 * i2 + i1 * r2;
    for (let a = from, end = from + q; a < end; a = (a + 2) | 0) {
      const b = (a + q) | 0;
      const c = (b + q) | 0;
      const d = (c + q) | 0;
      const ar = z[a]!;
      const ai = z[a | 1]!;
      const br = z[b]! * r1 - z[b | 1]! * i1;
      const bi = z[b]! * i1 + z[b | 1]! * r1;
      const cr = z[c]! * r2 - z[c | 1]! * i2;
      const ci = z[c]! * i2 + z[c | 1]! * r2;
      const dr = z[d]! * r3 - z[d | 1]! * i3;
      const di = z[d]! * i3 + z[d | 1]! * r3;
      z[a] = ar + cr + (br + dr);
      z[a | 1] = ai + ci + (bi + di);
      z[b] = ar + cr - (br + dr);
      z[b | 1] = ai + ci - (bi + di);
      z[c] = ar - cr - (bi - di);
      z[c | 1] = ai - ci + (br - dr);
      z[d] = ar - cr + (bi - di);
      z[d | 1] = ai - ci - (br - dr);
    }
  }
}

/** Undoes `split`, but for a factor of four. */
function join(z: Float64Array, start: number, size: number, block: number, count: number): void {
  const q = size >> 2;
  const table = roots;
  for (let k = 2 * block, from = start; k < 2 * (block + count); k += 2, from += size) {
    const low = 2 * (k & (TABLE - 1));
    const high = 2 * (TABLE + (k >> BITS));
    const r1 = table[low]! * table[high]! - table[low + 1]! * table[high + 1]!;
    const i1 = table[low]! * table[high + 1]! + table[low + 1]! * table[high]!;
    const r2 = r1 * r1 - i1 * i1;
    const i2 = 2 * r1 * i1;
    const r3 = r1 * r2 - i1 * i2;
    const i3 = r1 * i2 + i1 * r2;
    for (let a = from, end = from + q; a < end; a = (a + 2) | 0) {
      const b = (a + q) | 0;
      const c = (b + q) | 0;
      const d = (c + q) | 0;
      const pr = z[a]! + z[b]!;
      const pi = z[a | 1]! + z[b | 1]!;
      const mr = z[a]! - z[b]!;
      const mi = z[a | 1]! - z[b | 1]!;
      const sr = z[c]! + z[d]!;
      const si = z[c | 1]! + z[d | 1]!;
      const tr = z[c | 1]! - z[d | 1]!;
      const ti = z[d]! - z[c]!;
      z[a] = pr + sr;
      z[a | 1] = pi + si;
      z[b] = (mr + tr) * r1 + (mi + ti) * i1;
      z[b | 1] = (mi + ti) * r1 - (mr + tr) * i1;
      z[c] = (pr - sr) * r2 + (pi - si) * i2;
      z[c | 1] = (pi - si) * r2 - (pr - sr) * i2;
      z[d] = (mr - tr) * r3 + (mi - ti) * i3;
      z[d | 1] = (mi - ti) * r3 - (mr - tr) * i3;
    }
  }
}

function descend(z: Float64Array, start: number, size: number, block: number): void {
  if (size <= IN_CACHE) {
    for (let count = 1; size / count >= 8; count *= 4) split(z, start, size / count, block * count, count);
    return;
  }
  split(z, start, size, block, 1);
  for (let part = 0; part < 4; part++) descend(z, start + part * (size >> 2), size >> 2, 4 * block + part);
}

function ascend(z: Float64Array, start: number, size: number, block: number): void {
  if (size <= IN_CACHE) {
    for (let count = size >> 3; count >= 1; count >>= 2) join(z, start, size / count, block * count, count);
    return;
  }
  for (let part = 0; part < 4; part++) ascend(z, start + part * (size >> 2), size >> 2, 4 * block + part);
  join(z, start, size, block, 1);
}

/** Splits the first block in two. Its root is exp(iπ/4). */
function halve(z: Float64Array): void {
  for (let a = 0, b = z.length >> 1; b < z.length; a += 2, b += 2) {
    const br = Math.SQRT1_2 * (z[b]! - z[b + 1]!);
    const bi = Math.SQRT1_2 * (z[b]! + z[b + 1]!);
    z[b] = z[a]! - br;
    z[b + 1] = z[a + 1]! - bi;
    z[a]! += br;
    z[a + 1]! += bi;
  }
}

/** Undoes `halve`, but for a factor of two. */
function unite(z: Float64Array): void {
  for (let a = 0, b = z.length >> 1; b < z.length; a += 2, b += 2) {
    const dr = z[a]! - z[b]!;
    const di = z[a + 1]! - z[b + 1]!;
    z[a]! += z[b]!;
    z[a + 1]! += z[b + 1]!;
    z[b] = Math.SQRT1_2 * (dr + di);
    z[b + 1] = Math.SQRT1_2 * (di - dr);
  }
}

const holdsPowerOfFour = (z: Float64Array): boolean => Math.clz32(z.length) % 2 === 0;

/** In place, on n complex numbers with their parts interleaved. n is a power of two. */
export function forward(z: Float64Array): void {
  if (roots[0] === 0) fillRoots();
  const parts = holdsPowerOfFour(z) ? 1 : 2;
  const size = z.length / parts;
  if (parts === 2) halve(z);
  for (let part = 0; part < parts; part++) descend(z, part * size, size, parts * FIRST_BLOCK + part);
}

/** Undoes `forward`, but for a factor of n. */
export function backward(z: Float64Array): void {
  const parts = holdsPowerOfFour(z) ? 1 : 2;
  const size = z.length / parts;
  for (let part = 0; part < parts; part++) ascend(z, part * size, size, parts * FIRST_BLOCK + part);
  if (parts === 2) unite(z);
}
