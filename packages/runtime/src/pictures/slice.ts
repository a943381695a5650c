/** In the plane of one or two uncertain parameters, with the rest held in one scenario: what a result survives and covers. */

import { eliminateRecourse, meritTask } from "@irop/compiler";
import { physical, type Region, valuesIn } from "@irop/geometry";
import {
  CONVERGED,
  DRAWN_EDGE,
  distanceToEnd,
  evaluate,
  hasRecourse,
  type Interval,
  inScenario,
  isFreeRecourse,
  lastWithin,
  linearParts,
  mentions,
  NOMINAL,
  nameOf,
  type Point,
  type Scenario,
  SOLVER_TOLERANCE,
  scale,
  total,
  variable,
  withValues,
} from "@irop/model";
import { seededRandom } from "@irop/optimise";
import { hasLaws, JointLaw, MOST_LISTED_ROWS, memoOf, quasiRandom, Survival } from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { StoredClaim } from "../result/claim.ts";
import { fromAmount, type Result } from "../result/result.ts";
import { type Edge, edgesOf } from "./edges.ts";

export interface Slice {
  readonly names: readonly string[];
  /** Absent where ū does not lie in the slice. */
  readonly nominal?: readonly number[];
  readonly edges?: readonly Edge[];
  /** The critical scenario in these numbers; and how many others are held in it, away from ū. */
  readonly critical?: readonly number[];
  readonly moved: number;
  /** The part of each axis that is shown, and the number of evenly spaced samples along it. */
  readonly windows: readonly Interval[];
  readonly samples: number;
  /** Row after row, the first axis varying fastest: positive where the decision survives. Absent where that is not known. */
  readonly margins?: readonly number[];
  /** The cover: its ends in one dimension, its outline in two, or else points that fill it. */
  readonly outline?: readonly (readonly number[])[];
  readonly filling?: readonly (readonly number[])[];
  /** The rows of the history, where these are all the uncertain parameters. */
  readonly past?: readonly (readonly number[])[];
}

const RAYS = 360;
const MOST_PAST = 1000;

const allRound = (edge: (direction: number[]) => number[], dimension: number): number[][] =>
  dimension === 1
    ? [[edge([-1])[0], edge([1])[0]]]
    : Array.from({ length: RAYS + 1 }, (_, k) =>
        edge([Math.cos((2 * Math.PI * k) / RAYS), Math.sin((2 * Math.PI * k) / RAYS)]),
      );

/** The point of a convex set that lies furthest in a direction of the picture. */
function farthestIn(
  region: Region,
  coordinates: readonly number[],
  direction: readonly number[],
  plan: Point,
): number[] {
  const { variables, weights } = linearParts(
    total(coordinates.map((index, k) => scale(region.map?.get(index) ?? variable(index), direction[k]))),
  );
  const scenario = region.support?.(Array.from(variables), Array.from(weights)).scenario ?? NOMINAL;
  return valuesIn(
    physical(scenario, region, plan),
    coordinates,
    coordinates.map((index) => plan[index]),
  );
}

/** `coordinates` are one or two of the model's. */
export function sliceOf(
  { model, plan: point, ceilings, sets }: StoredClaim,
  result: Result,
  coordinates: readonly number[],
  critical: Scenario | undefined,
  session: Session,
): Slice {
  const region = result.cover?.kind === "any" ? undefined : memoOf(model, session).regions.of(sets[0], point);
  const { start, scale: stated } = model.variables;
  // Without a cover to go by, a distribution says best how far a number strays.
  const law = !region && hasLaws(model) ? new JointLaw(model) : undefined;
  const scales = withValues(stated, law ? model.coordinates : [], (_, k) => (law as JointLaw).spread(k));
  const nominal = coordinates.map((index) => start[index]);
  const worst = critical ?? NOMINAL;
  const others = [...worst.coordinates.keys()].filter(
    (k) => !coordinates.includes(worst.coordinates[k]) && worst.values[k] !== start[worst.coordinates[k]],
  );
  const held =
    region?.map || region?.points
      ? NOMINAL
      : { coordinates: others.map((k) => worst.coordinates[k]), values: others.map((k) => worst.values[k]) };
  const scenarioAt = (values: readonly number[]): Scenario => ({
    coordinates: [...held.coordinates, ...coordinates],
    values: [...held.values, ...values],
  });
  const past =
    model.history && model.coordinates.length === coordinates.length
      ? model.history.rows
          .slice(0, MOST_PAST)
          .map((row) => coordinates.map((index) => row[model.coordinates.indexOf(index)]))
      : undefined;

  const task = meritTask(model, ceilings);
  const listed = (hasRecourse(model) && eliminateRecourse(task, MOST_LISTED_ROWS)) || task;
  const moves = (index: number): boolean => coordinates.includes(index) || isFreeRecourse(model)(index);
  const survival = new Survival(
    { ...listed, rows: listed.rows.filter(({ body }) => mentions(body, moves)) },
    point,
    session,
  );
  const isDear = survival.blocks.length > 0;
  const excess = (values: readonly number[]): number => survival.excessAt(scenarioAt(values), true);

  const windows = coordinates.map((index, k): Interval => {
    const survived = (direction: number): number =>
      lastWithin((t) => excess(nominal.with(k, nominal[k] + direction * t)), 0, 20 * scales[index], 0, DRAWN_EDGE);
    const ends = region?.extent(index) ??
      result.cover?.intervals?.flat().map(fromAmount) ?? [nominal[k] - survived(-1), nominal[k] + survived(1)];
    const reaches = ends
      .map((end) => Math.abs(end - nominal[k]))
      .filter((reach) => reach > 0 && reach < 19 * scales[index] + (region ? Infinity : 0));
    const own = 1.8 * (reaches.length > 0 ? Math.max(...reaches) : (model.fileFlags ? 0.01 : 2) * scales[index]);
    const reach = past ? Math.max(own / 1.5, ...past.map((row) => 1.1 * Math.abs(row[k] - nominal[k]))) : own;
    return [
      nominal[k] - Math.min(reach, distanceToEnd(model, index, -1)),
      nominal[k] + Math.min(reach, distanceToEnd(model, index, 1)),
    ];
  });
  const widths = windows.map(([from, to]) => to - from);
  const samples = coordinates.length === 1 ? (isDear ? 200 : 800) : isDear ? 36 : 120;
  const place = (cell: number): number[] =>
    windows.map(([from], k) => from + (widths[k] * ((Math.floor(cell / samples ** k) % samples) + 0.5)) / samples);
  const cells = Array.from({ length: samples ** coordinates.length }, (_, cell) => place(cell));
  const margins =
    model.question === "stability" ? undefined : cells.map((values) => (session.expired ? 0 : -excess(values)));
  const slice = {
    names: coordinates.map((index) => nameOf(model.variables, index)),
    nominal: held.coordinates.length === 0 ? nominal : undefined,
    edges:
      margins && !session.expired
        ? edgesOf(margins, cells, samples, (values) => survival.culpritAt(scenarioAt(values)))
        : undefined,
    critical:
      critical && held.coordinates.length === others.length ? valuesIn(critical, coordinates, nominal) : undefined,
    moved: held.coordinates.length,
    windows,
    samples,
    margins: session.expired ? undefined : margins,
    past,
  };
  if (region === undefined)
    return { ...slice, outline: result.cover?.intervals?.map((piece) => piece.map(fromAmount)) };
  if (region.points)
    return { ...slice, filling: region.points.slice(0, MOST_PAST).map((own) => valuesIn(own, coordinates, nominal)) };
  if (region.map && region.support)
    return {
      ...slice,
      outline: allRound(
        (direction) =>
          farthestIn(
            region,
            coordinates,
            direction.map((part, k) => part / widths[k]),
            point,
          ),
        coordinates.length,
      ),
    };

  const chart = region.chart(scenarioAt(nominal).coordinates);
  if (region.map) {
    const filling = quasiRandom(chart.variables.length)(6000, seededRandom()).map((uniform) => {
      const values = chart.ranges.map(([from, to], k) => from + uniform[k] * (to - from));
      return valuesIn(physical({ coordinates: chart.variables, values }, region, point), coordinates, nominal);
    });
    return { ...slice, filling };
  }
  const outside = (values: readonly number[]): number => {
    const sides = values.map((value, k) =>
      Math.max(
        Math.max(region.extent(coordinates[k])[0], windows[k][0]) - value,
        value - Math.min(region.extent(coordinates[k])[1], windows[k][1]),
      ),
    );
    return Math.max(
      ...sides,
      ...chart.constraints.map((body) => evaluate(body, inScenario(point, scenarioAt(values))) - SOLVER_TOLERANCE),
    );
  };
  if (region.kind === "general" || outside(nominal) > 0)
    return { ...slice, filling: cells.filter((values) => outside(values) <= 0) };
  const edge = (direction: readonly number[]): number[] => {
    const along = (t: number): number[] => nominal.map((centre, k) => centre + t * direction[k] * widths[k]);
    return along(lastWithin((t) => outside(along(t)), 0, 2, 0, CONVERGED));
  };
  return { ...slice, outline: allRound(edge, coordinates.length) };
}
