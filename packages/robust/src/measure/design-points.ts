/** The most likely points of failure (Hasofer and Lind): in standard normal space, the nearest at which a constraint gives out. */

import {
  type Expr,
  gradientInto,
  hasRole,
  isAffineIn,
  lastWithin,
  MEASURES,
  type Model,
  normalQuantile,
  type Point,
  ROUNDING,
  Tape,
  variablesOf,
} from "@irop/model";
import { seededRandom } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { StandardSpace } from "./standard-space.ts";

/** The tail beyond this is under 1e-18. */
const FARTHEST_INDEX = 9;
const MOST_TURNS = 30;
/** With more numbers than this, a few random starts stand in for the axes. */
const FEW_AXES = 8;

/** One way to fail. The point holds the plan and a scenario. */
export interface FailureMode {
  readonly space: StandardSpace;
  /** Whether one climb is sure to find its only design point. */
  readonly isSimple: boolean;
  /** Positive, or undefined, where it fails. */
  excessAt(point: Point): number;
  slopesAt(point: Point): (index: number) => number;
  /** Where that is cheaper to tell than the excess. */
  fails?(point: Point): boolean;
}

export interface DesignPoint {
  /** A unit vector in the mode's space, and how far along it the failure begins: the reliability index. */
  readonly direction: Float64Array;
  readonly index: number;
}

/** `size` is that of the row's terms, a faint share of which is rounding. */
export function modeOfRow(body: Expr, model: Model, size: number): FailureMode {
  const isUncertain = hasRole(model.variables, "uncertain");
  const tape = new Tape();
  const root = tape.add(body);
  const [values, adjoints] = [new Float64Array(tape.size), new Float64Array(tape.size)];
  const leaves = new Map(tape.leaves.map((leaf) => [tape.datum[leaf], leaf]));
  const own = variablesOf(body, isUncertain);
  // A sum of numbers with heavy tails is most likely to be large through any one of them.
  const isLight = (index: number): boolean =>
    !["lognormal", "weibull", "gamma"].includes(model.laws.get(index)?.name ?? "");
  return {
    space: new StandardSpace(model, own),
    isSimple: isAffineIn(body, isUncertain) && (own.length === 1 || own.every(isLight)),
    excessAt: (point) => tape.evaluate(point, values)[root] - ROUNDING * size,
    slopesAt(point) {
      gradientInto(tape, tape.evaluate(point, values), root, adjoints);
      return (index) => adjoints[leaves.get(index) ?? -1] ?? 0;
    },
  };
}

function unit(vector: Float64Array): Float64Array | undefined {
  const length = Math.sqrt(vector.reduce((sum, part) => sum + part * part, 0));
  return length > 0 && length < Infinity ? vector.map((part) => part / length) : undefined;
}

/** Each step turns towards the gradient at the edge, by half as much whenever that leads further out. `probe` is scratch space that holds the plan. */
export function descend(mode: FailureMode, probe: Point, start: Float64Array): DesignPoint {
  const { space, excessAt, slopesAt, isSimple } = mode;
  const stride = isSimple || mode.fails ? 3 : 0.5;
  // Where nothing fails, the direction in which the excess ends highest is the best.
  const reach = (direction: Float64Array): { index: number; height: number } => {
    const excess = (length: number): number => excessAt(space.place(probe, direction, length));
    for (let length = stride; length <= FARTHEST_INDEX; length += stride)
      if (!(excess(length) <= 0))
        return { index: lastWithin(excess, length - stride, length, 0, MEASURES.designPoint), height: 0 };
    return { index: Infinity, height: excess(FARTHEST_INDEX) };
  };
  let [direction, best, step] = [start, reach(start), 1];
  for (let turn = 0; turn < MOST_TURNS && step > 1 / 64; turn += 1) {
    const [from, length] = [direction, Math.min(best.index, FARTHEST_INDEX)];
    const normal = unit(space.gradient(slopesAt(space.place(probe, from, length)), probe, from, length));
    if (!normal || normal.every((part, k) => Math.abs(part - from[k]) < MEASURES.sameDirection / 100)) break;
    const trial = unit(from.map((part, k) => part + step * (normal[k] - part))) ?? normal;
    const next = reach(trial);
    if (next.index < best.index || (next.index === best.index && next.height > best.height))
      [direction, best] = [trial, next];
    else step /= 2;
  }
  return { direction, index: best.index };
}

/** The gradient at the median, and where there may be several design points, the axes too. */
export function startsFor({ space, isSimple, slopesAt }: FailureMode, probe: Point): Float64Array[] {
  const origin = new Float64Array(space.coordinates.length);
  const uphill = unit(space.gradient(slopesAt(space.place(probe, origin)), probe, origin)) ?? unit(origin.map(() => 1));
  if (isSimple || !uphill) return uphill ? [uphill] : [];
  const random = seededRandom();
  const others = Array.from({ length: Math.min(FEW_AXES, origin.length) }, (_, k) =>
    origin.length > FEW_AXES
      ? (unit(origin.map(() => normalQuantile(random() || 0.5))) as Float64Array)
      : origin.with(k, 1),
  );
  return [uphill, ...(origin.length > 1 ? others : [])].flatMap((direction) => [
    direction,
    direction.map((part) => -part),
  ]);
}

/** Those that exist and differ, the most likely first. */
export function distinctPoints(points: readonly DesignPoint[]): DesignPoint[] {
  const sorted = points.filter(({ index }) => index < Infinity).sort((a, b) => a.index - b.index);
  const isSame = (a: DesignPoint, b: DesignPoint): boolean =>
    a.direction.every((part, k) => Math.abs(part - b.direction[k]) < MEASURES.sameDirection);
  return sorted.filter((point, k) => !sorted.slice(0, k).some((other) => isSame(point, other)));
}

/** A mode that fails at the median has its design point there. */
export function designPoints(mode: FailureMode, probe: Point, session: Session): DesignPoint[] {
  const starts = startsFor(mode, probe);
  if (starts.length > 0 && !(mode.excessAt(mode.space.place(probe, starts[0], 0)) <= 0))
    return [{ direction: starts[0], index: 0 }];
  return distinctPoints(starts.flatMap((start, k) => (k > 0 && session.expired ? [] : [descend(mode, probe, start)])));
}
