/** Covers of three numbers, as the manual defines them, in plain arithmetic. Nothing here calls the product. */

import fc from "fast-check";

export const NOMINAL = [1, -2, 0.5];
export const SCALES = [1, 2, 0.5];
export const RADIUS = 0.8;

export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const dot = (p, q) => sum(p.map((value, k) => value * q[k]));
export const minus = (p, q) => p.map((value, k) => value - q[k]);
export const times = (factor, p) => p.map((value) => factor * value);
const cross = ([a, b, c], [d, e, f]) => [b * f - c * e, c * d - a * f, a * e - b * d];
const triplesOf = (list) =>
  list.flatMap((p, i) => list.slice(0, i).flatMap((q, j) => list.slice(0, j).map((r) => [p, q, r])));

/** Cramer's rule. */
function solved([p, q, r], sides) {
  const cofactors = [cross(q, r), cross(r, p), cross(p, q)];
  return [0, 1, 2].map((k) => sum(cofactors.map((row, j) => row[k] * sides[j])) / dot(p, cofactors[0]));
}

/** A face [normal, height] keeps normal·e ≤ height. The vertices are those meetings of three faces that break no other. */
export const verticesOf = (faces) =>
  triplesOf(faces)
    .map((three) => solved(...[0, 1].map((part) => three.map((face) => face[part]))))
    .filter((e) => e.every((value) => Math.abs(value) < 1e6))
    .filter((e) => faces.every(([normal, height]) => dot(normal, e) <= height + 1e-9));

/** The planes through three of the points that have all of them on one side. */
const facesOfHull = (points) =>
  triplesOf(points)
    .flatMap(([p, q, r]) => [1, -1].map((sign) => [times(sign, cross(minus(q, p), minus(r, p))), p]))
    .map(([normal, p]) => [normal, dot(normal, p)])
    .filter(([normal, height]) => points.every((e) => dot(normal, e) <= height + 1e-9));

const SIGNS = [1, -1].flatMap((a) => [1, -1].flatMap((b) => [1, -1].map((c) => [a, b, c])));
export const AXES = [0, 1, 2].map((k) => [0, 0, 0].with(k, 1));
export const inScales = (e) => e.map((value, k) => value / SCALES[k]);
const cube = (side) => AXES.flatMap((axis) => [1, -1].map((sign) => [inScales(times(sign, axis)), side]));
const diamond = (size, used = [1, 1, 1]) =>
  SIGNS.map((signs) => [inScales(signs.map((sign, k) => sign * used[k])), size]);
const polytope = (faces) => ({ faces: faces.map(([normal, height]) => [normal, RADIUS * height]) });
const curved = (gauge) => ({ excess: (e) => gauge(e) - RADIUS });
const mahalanobis = (covariance) => curved((e) => Math.sqrt(dot(e, solved(covariance, e))));

export const SIGMA = [
  [2, 1, 0.3],
  [1, 3, -0.5],
  [0.3, -0.5, 1],
];
export const ERRORS = [
  [1, 2, 0.5],
  [-1, 1, 0.25],
  [0.5, -2, 1],
  [0.25, -0.5, -1],
];
const ONE_SIDED = ERRORS.slice(0, 3);
const matrix = (rows) => `[${rows.map((row) => `[${row}]`)}]`;
/** The rows are an eighth of the errors, to lie within every range, so their covers take eight times the radius. */
const history = (errors) => `param E[1..${errors.length}, 1..3] = ${matrix(errors.map((e) => times(1 / 8, e)))};
  history (w in 1..${errors.length}) { a = 1 + E[w, 1]; b = -2 + E[w, 2]; c = 0.5 + E[w, 3]; }`;
const meanSquare = AXES.map((_, i) => AXES.map((_, j) => sum(ERRORS.map((e) => e[i] * e[j])) / ERRORS.length));
const AT_RADIUS = { kind: "radius", radius: RADIUS };
const BEYOND_HISTORY = { kind: "radius", radius: 8 * RADIUS };
const AT_DESIGN = { kind: "design" };
const designed = (cover) => `design s in [0, 9]; cover ${cover} merit s;`;

/** The statement, the member that is meant, and its errors e = u − ū: by faces, or by an excess that is at most 0. */
export const COVERS = {
  "ball(inf)": ["cover ball(inf);", AT_RADIUS, polytope(cube(1))],
  "ball(1)": ["cover ball(1);", AT_RADIUS, polytope(diamond(1))],
  "ball(2)": ["cover ball(2);", AT_RADIUS, curved((e) => Math.hypot(...inScales(e)))],
  ...Object.fromEntries(
    [0.6, 1.5, 2].map((gamma) => [
      `budgeted(${gamma})`,
      [`cover budgeted(${gamma});`, AT_RADIUS, polytope([...cube(1), ...diamond(gamma)])],
    ]),
  ),
  "ellipsoid(Σ)": [`param S[1..3, 1..3] = ${matrix(SIGMA)}; cover ellipsoid(S);`, AT_RADIUS, mahalanobis(SIGMA)],
  "groups of polytopes": [
    "cover ball(1) over a, c and ball(inf) over b;",
    AT_RADIUS,
    polytope([...cube(1), ...diamond(1, [1, 0, 1])]),
  ],
  "groups that make a cylinder": [
    "cover ball(2) over a, b and budgeted(0.5) over c;",
    AT_RADIUS,
    curved(([a, b, c]) => Math.max(Math.hypot(a, b / 2), 4 * Math.abs(c))),
  ],
  "a scaled simplex": [
    "cover scaled { a >= 0; b >= -3; c >= 0; a + b + 2*c <= 2; }",
    AT_RADIUS,
    polytope([...AXES.map((axis, k) => [times(-1, axis), [1, 1, 0.5][k]]), [[1, 1, 2], 2]]),
  ],
  "a scaled ball off its centre": [
    "cover scaled { (a - 1.5)^2 + (b + 2)^2 + (c - 0.5)^2 <= 1; }",
    AT_RADIUS,
    { excess: ([a, b, c]) => Math.hypot(a - RADIUS / 2, b, c) - RADIUS },
  ],
  hull: [`${history(ERRORS)} cover hull;`, BEYOND_HISTORY, polytope(facesOfHull([[0, 0, 0], ...ERRORS]))],
  "a hull with ū at a corner": [
    `${history(ONE_SIDED)} cover hull;`,
    BEYOND_HISTORY,
    polytope(facesOfHull([[0, 0, 0], ...ONE_SIDED])),
  ],
  fitted: [`${history(ERRORS)} cover fitted;`, BEYOND_HISTORY, mahalanobis(meanSquare)],
  box: [
    "cover box;",
    { kind: "box", sides: NOMINAL.map((centre) => [centre - 0.7, centre + 1.2]) },
    { faces: AXES.flatMap((axis) => [1, -1].map((sign) => [times(sign, axis), sign > 0 ? 1.2 : 0.7])) },
  ],
  "free axes": [
    "cover ellipsoid;",
    { kind: "ellipsoid", centre: [1.2, -2, 0.5], axes: [1, 1.5, 0.4] },
    { excess: ([a, b, c]) => Math.hypot(a - 0.2, b / 1.5, c / 0.4) - 1 },
  ],
  "where, convex": [
    designed("where { abs(a - 1) + (b + 2)^2 + (c - 0.5)^2 <= s; }"),
    AT_DESIGN,
    curved(([a, b, c]) => Math.abs(a) + b * b + c * c),
  ],
  "where, not convex": [
    designed("where { (a - 1)^2 + (b + 2)^2 + (c - 0.5)^2 <= s; (a - 1) * (b + 2) <= 0.1; }"),
    AT_DESIGN,
    { excess: ([a, b, c]) => Math.max(a * a + b * b + c * c - RADIUS, a * b - 0.1) },
  ],
  image: [
    designed("image (p in [-1, 1], q in [-1, 1], w in [-1, 1]) { a = 1 + s*p; b = -2 + s*(p + q); c = 0.5 + s*w; }"),
    AT_DESIGN,
    polytope([AXES[0], [-1, 1, 0], AXES[2]].flatMap((normal) => [1, -1].map((sign) => [times(sign, normal), 1]))),
  ],
};

/** The ranges as they are declared, and their faces. */
export const RANGES = {
  whole: [["", "", ""], []],
  cut: [
    [", >= 0.7", ", <= -1.5", ", in [0.3, 0.8]"],
    [
      [[-1, 0, 0], 0.3],
      [[0, 1, 0], 0.5],
      [[0, 0, -1], 0.2],
      [[0, 0, 1], 0.3],
    ],
  ],
};

export const declared = (ranges) =>
  ["a", "b", "c"].map((name, k) => `uncertain ${name} nominal ${NOMINAL[k]}, scale ${SCALES[k]}${ranges[k]};`).join("");

const entry = fc.noBias(fc.integer({ min: -1000, max: 1000 })).map((value) => value / 1000);
export const DIRECTIONS = fc.sample(fc.tuple(entry, entry, entry), { seed: 1, numRuns: 200 });

/** A shape within some more faces. Each of these sets holds the segment from ū to any of its points. */
export function setOf({ faces, excess = () => -Infinity }, cuts) {
  const all = [...(faces ?? []), ...cuts];
  const edgeTowards = (e) => {
    let [low, high] = [0, 8 / Math.hypot(...e)];
    for (const [normal, height] of all) if (dot(normal, e) > 0) high = Math.min(high, height / dot(normal, e));
    if (excess(times(high, e)) <= 0) return times(high, e);
    for (let step = 0; step < 24; step += 1) {
      const middle = (low + high) / 2;
      if (excess(times(middle, e)) <= 0) low = middle;
      else high = middle;
    }
    return times(low, e);
  };
  const vertices = faces && verticesOf(all);
  const edge = [...(vertices ?? []), ...DIRECTIONS.map(edgeTowards)];
  return {
    vertices,
    edge,
    edgeTowards,
    samples: [...edge, ...edge.map((e, k) => times((k % 10) / 10, e))],
    excess: (e) => Math.max(excess(e), ...all.map(([normal, height]) => dot(normal, e) - height)),
  };
}
