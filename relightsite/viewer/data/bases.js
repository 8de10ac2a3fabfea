// Functions of the light, with the same formulas as the package's encodings/linear/bases.py.

/**
 * @typedef {{kind: "direction" | "constant" | "ptm"}
 *   | {kind: "hsh", degree: number}
 *   | {kind: "rbf", lights: number[][], sigma: number}
 *   | {kind: "bilinear", side: number}} Basis
 */

/** @param {Basis} basis @param {number[]} light A unit vector. @returns {number[]} */
export function terms(basis, light) {
  const [x, y] = light;
  switch (basis.kind) {
    case "direction":
      return light;
    case "constant":
      return [1];
    case "ptm":
      return [1, x, y, x * x, x * y, y * y];
    case "hsh":
      return harmonics(basis.degree, light);
    case "rbf":
      return gaussians(basis.lights, basis.sigma, light);
    case "bilinear":
      return grid(basis.side, light);
  }
}

/** @param {number} highest @param {number[]} light */
function harmonics(highest, [x, y, z]) {
  const { sqrt } = Math;
  const h = Math.min(1, Math.max(z, Math.sin(0.01)));
  const [u, s, g] = [2 * h - 1, sqrt(h - h * h), 5 * h * h - 5 * h + 1];
  // For each degree: the term that ignores the azimuth, then those of 1, 2, 3 times it.
  const profiles = [
    [sqrt(1 / 2)],
    [sqrt(3 / 2) * u, sqrt(6) * s],
    [sqrt(5 / 2) * (6 * h * h - 6 * h + 1), sqrt(30) * u * s, -sqrt(30) * s ** 2],
    [
      sqrt(7 / 2) * (20 * h ** 3 - 30 * h * h + 12 * h - 1),
      sqrt(84) * g * s,
      -sqrt(210) * u * s ** 2,
      sqrt(140) * s ** 3,
    ],
  ];
  const azimuth = Math.atan2(y, x);
  const values = [];
  for (let degree = 0; degree <= highest; degree++) {
    for (let order = -degree; order <= degree; order++) {
      const wave = (order > 0 ? Math.sin : Math.cos)(order * azimuth);
      values.push((profiles[degree][Math.abs(order)] * wave) / sqrt(Math.PI));
    }
  }
  return values;
}

/** @param {number[]} values */
function summingToOne(values) {
  const total = values.reduce((sum, value) => sum + value);
  return values.map((value) => value / total);
}

/** @param {number[][]} centres @param {number} sigma @param {number[]} light */
function gaussians(centres, sigma, [x, y, z]) {
  const squares = centres.map(([a, b, c]) => (x - a) ** 2 + (y - b) ** 2 + (z - c) ** 2);
  const nearest = Math.min(...squares);
  const fractions = summingToOne(
    squares.map((square) => Math.exp((nearest - square) / sigma ** 2)),
  );
  return summingToOne(fractions.map((fraction) => (fraction > 0.001 ? fraction : 0)));
}

/** @param {number} side @param {number[]} light */
function grid(side, [x, y, z]) {
  const length = Math.abs(x) + Math.abs(y) + Math.abs(z);
  const [across, up] = [x + y, y - x].map((at) =>
    Array.from({ length: side }, (_, node) =>
      Math.max(0, 1 - Math.abs(((side - 1) * (1 + at / length)) / 2 - node)),
    ),
  );
  return up.flatMap((row) => across.map((column) => row * column));
}
