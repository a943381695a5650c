/**
 * Proves that equations h(u, e) = 0 have a solution e for every u of a box, and encloses it. For any matrix C, if
 * −C·h(box, 0) + (I − C·∂h/∂e)·E lies inside E, then the map e ↦ e − C·h(u, e) has a fixed point there (Krawczyk).
 */

import { type Chart, ChartFunction, centreOf, type Expansion } from "@irop/geometry";
import { above, addDown, addUp, type Expr, flipped, type Interval, magnitudes, times } from "@irop/model";
import { inverse, Matrix } from "ml-matrix";

const INFLATIONS = 6;

const sumOf = (parts: readonly Interval[]): Interval =>
  parts.reduce((a, b) => [addDown(a[0], b[0]), addUp(a[1], b[1])], [0, 0]);
const exactly = (value: number): Interval => [value, value];

export function encloseStates(
  equations: readonly Expr[],
  piece: Chart,
  states: readonly number[],
): Interval[] | undefined {
  if (equations.length !== states.length) return undefined;
  const h = new ChartFunction(equations, { variables: [...piece.variables, ...states] });
  const count = piece.variables.length;
  const centre = centreOf(piece.ranges);
  const zero = states.map(() => exactly(0));
  const atCentre = h.rangesOn([...centre.map(exactly), ...zero]).forward();
  const expansionsOn = (box: readonly Interval[]): Expansion[] | undefined => {
    const ranges = h.rangesOn(box).forward();
    return ranges.partial || ranges.empty ? undefined : h.roots.map((root) => h.expansion(root, ranges, atCentre));
  };
  const onPiece = expansionsOn([...piece.ranges, ...zero]);
  const middle = onPiece?.map(({ slopes }) => slopes.slice(count).map(([least, most]) => (least + most) / 2));
  if (!onPiece || !middle?.flat().every(Number.isFinite)) return undefined;
  const preconditioner = inverseOf(middle);
  if (!preconditioner) return undefined;
  const combined = (
    row: readonly number[],
    parts: readonly Expansion[],
    pick: (part: Expansion) => Interval,
  ): Interval => flipped(sumOf(row.map((entry, k) => times(exactly(entry), pick(parts[k])))));
  const offsets = piece.ranges.map(
    ([lower, upper], k): Interval => [addDown(lower, -centre[k]), addUp(upper, -centre[k])],
  );
  const residuals = preconditioner.map((row) =>
    sumOf([
      combined(row, onPiece, ({ value }) => value),
      ...offsets.map((offset, k) =>
        times(
          combined(row, onPiece, ({ slopes }) => slopes[k]),
          offset,
        ),
      ),
    ]),
  );
  let image = residuals;
  for (let round = 0; round < INFLATIONS; round += 1) {
    const size = image.map((side) => above(1.2 * magnitudes(side)[1]) + Number.MIN_VALUE * 2 ** 200);
    const box = size.map((most): Interval => [-most, most]);
    const onBox = expansionsOn([...piece.ranges, ...box]);
    if (!onBox) return undefined;
    image = preconditioner.map((row, i) =>
      sumOf([
        residuals[i],
        ...box.map((side, j) =>
          times(sumOf([exactly(Number(i === j)), combined(row, onBox, ({ slopes }) => slopes[count + j])]), side),
        ),
      ]),
    );
    if (image.every(([lower, upper], k) => lower > -size[k] && upper < size[k])) return image;
  }
  return undefined;
}

function inverseOf(matrix: number[][]): number[][] | undefined {
  try {
    const inverted = inverse(new Matrix(matrix)).to2DArray();
    return inverted.flat().every(Number.isFinite) ? inverted : undefined;
  } catch {
    return undefined;
  }
}
