import { CONVERGED } from "@irop/model";

/** Five-point Gauss–Legendre on [−1, 1]. */
const NODES = [-0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664];
const WEIGHTS = [0.23692688505618908, 0.47862867049936647, 128 / 225, 0.47862867049936647, 0.23692688505618908];
const DEEPEST = 22;

/** Adaptive: a piece is halved until its halves agree with it, to the given share of the whole. NaN if that cannot be reached. */
export function integrate(
  f: (x: number) => number,
  from: number,
  to: number,
  accuracy: number,
  pieces: number,
): number {
  const rule = (a: number, b: number): number =>
    ((b - a) / 2) * NODES.reduce((sum, node, k) => sum + WEIGHTS[k] * f((a + b) / 2 + ((b - a) / 2) * node), 0);
  const edge = (k: number): number => from + ((to - from) * k) / pieces;
  const rough = Array.from({ length: pieces }, (_, k) => rule(edge(k), edge(k + 1)));
  const tolerance = accuracy * Math.abs(rough.reduce((sum, part) => sum + part, 0));
  let unsettled = 0;
  const refine = (a: number, b: number, whole: number, depth: number): number => {
    const middle = (a + b) / 2;
    const [left, right] = [rule(a, middle), rule(middle, b)];
    const change = Math.abs(left + right - whole);
    if (!(change > tolerance)) return left + right;
    if (depth < DEEPEST) return refine(a, middle, left, depth + 1) + refine(middle, b, right, depth + 1);
    unsettled += change;
    return left + right;
  };
  const total = rough.reduce((sum, whole, k) => sum + refine(edge(k), edge(k + 1), whole, 0), 0);
  return unsettled <= CONVERGED * Math.abs(total) ? total : Number.NaN;
}
