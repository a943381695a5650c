/**
 * The probability of a star-shaped set of two numbers. Their distribution functions carry the law to the uniform one on a square,
 * so it is the area within the image of the set's edge. No density is needed, so one that is steep or has no bound does no harm.
 */

import { MEASURES } from "@irop/model";

export type Pair = readonly [number, number];

const FIRST_ARCS = 64;
const MOST_VERTICES = 200_000;
/** A middle vertex shows how its arc bends only if it is at least this share of the way from each end. */
const WELL_INSIDE = 0.2;

interface Vertex {
  readonly angle: number;
  readonly point: Pair;
  readonly image: Pair;
}

const triangle = (a: Pair, b: Pair, c: Pair): number =>
  ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;

function boxArea(points: readonly Pair[]): number {
  const width = (k: number): number =>
    Math.max(...points.map((point) => point[k])) - Math.min(...points.map((point) => point[k]));
  return width(0) * width(1);
}

const isWellInside = (from: Pair, middle: Pair, to: Pair): boolean =>
  [0, 1].every((k) => Math.abs((middle[k] - from[k]) / (to[k] - from[k]) - 1 / 2) <= 1 / 2 - WELL_INSIDE);

/** `edgeAt` goes round the set anticlockwise, and `imageOf` maps to the square. Returns nothing if the area does not settle. */
export function planarProbability(edgeAt: (angle: number) => Pair, imageOf: (point: Pair) => Pair): number | undefined {
  const vertexAt = (angle: number, point = edgeAt(angle)): Vertex => ({ angle, point, image: imageOf(point) });
  const between = (from: Vertex, to: Vertex): Vertex =>
    to.angle - from.angle > MEASURES.straightArc
      ? vertexAt((from.angle + to.angle) / 2)
      : vertexAt(from.angle, [(from.point[0] + to.point[0]) / 2, (from.point[1] + to.point[1]) / 2]);
  const first = Array.from({ length: FIRST_ARCS }, (_, k) => vertexAt((2 * Math.PI * k) / FIRST_ARCS));
  const arcs = first.map((from, k) => [from, first[k + 1] ?? { ...first[0], angle: 2 * Math.PI }]);
  const tolerance = MEASURES.plane * boxArea(first.map(({ image }) => image));
  let area = arcs.reduce((sum, [from, to]) => sum + triangle(first[0].image, from.image, to.image), 0);
  for (let count = 0; arcs.length > 0; count += 1) {
    if (count === MOST_VERTICES) return undefined;
    const [from, to] = arcs.pop() as Vertex[];
    const middle = between(from, to);
    const images = [from.image, middle.image, to.image] as const;
    const bulge = triangle(...images);
    const isSettled = (isWellInside(...images) ? Math.abs(bulge) : boxArea(images)) <= tolerance;
    // A parabola's segment is 4/3 of its triangle.
    area += isSettled ? (4 / 3) * bulge : bulge;
    if (!isSettled) arcs.push([from, middle], [middle, to]);
  }
  return Math.max(0, area);
}
