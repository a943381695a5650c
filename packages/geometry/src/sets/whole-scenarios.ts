/** A cover in which some numbers take only integer values falls into slices: one for each choice of those, with what is left for the others. */
import {
  type CoverSpec,
  copyVariables,
  type Group,
  intersect,
  type Model,
  NOMINAL,
  RESIDUE,
  rangeOf,
  type Scenario,
  traitsOf,
  wholeCoordinates,
} from "@irop/model";
import type { Region } from "./region.ts";

export interface WholeSlice {
  readonly whole: Scenario;
  readonly region: Region;
}

/** Those that move the same numbers as the scenario given come first. */
export type Slices = (near?: Scenario) => Iterable<WholeSlice>;

export const groupsOf = ({ cover, coordinates }: Model): readonly Group[] =>
  cover.kind === "groups" ? cover.groups : [{ cover, coordinates, names: [] }];

/** What a ball or a budgeted set has left, in the sizes |z|, once one more number has taken this much. */
interface Left {
  readonly most: number;
  readonly total: number;
  readonly power: number;
}

function leftAtFirst(cover: CoverSpec, radius: number): Left {
  const { norm = 1, gamma = 1 } = traitsOf(cover).parameters ?? {};
  const total = norm === Infinity ? Infinity : gamma * radius ** norm;
  return { most: radius, total, power: norm === 2 ? 2 : 1 };
}

/** The cover of the other numbers of a group, at a radius of 1. */
function remainder({ cover, names }: Group, coordinates: readonly number[], { most, total, power }: Left): Group {
  const rest = Math.max(0, total) ** (1 / power);
  if (cover.kind === "budgeted" && rest > 0)
    return { cover: { kind: "budgeted", gamma: rest / most }, coordinates, names, share: most };
  return { cover, coordinates, names, share: Math.min(most, rest) };
}

/** Every choice of integer values within the radius, with ū first; and the groups that are left for the continuous numbers. */
export function* wholeChoices(
  model: Model,
  radius: number,
  near = NOMINAL,
): Generator<{ whole: Scenario; rest: Group[] }> {
  const { integer, start, scale: unit, lower, upper } = model.variables;
  const groups = groupsOf(model);
  const moves = new Map(
    near.coordinates.map((index, k) => [index, Math.abs(near.values[k] - start[index]) / unit[index]]),
  );
  const members = groups
    .flatMap((group, k) => group.coordinates.filter((index) => integer[index]).map((index) => [index, k]))
    .sort(([a], [b]) => (moves.get(b) ?? 0) - (moves.get(a) ?? 0));
  const [coordinates, groupOf] = [members.map(([index]) => index), members.map(([, k]) => k)];
  const others = groups.map((group) => group.coordinates.filter((index) => !integer[index]));
  function* from(
    first: number,
    values: readonly number[],
    left: readonly Left[],
  ): Generator<{ whole: Scenario; rest: Group[] }> {
    yield {
      whole: { coordinates, values },
      rest: groups.flatMap((group, k) => (others[k].length > 0 ? [remainder(group, others[k], left[k])] : [])),
    };
    for (let at = first; at < coordinates.length; at += 1) {
      const [index, spare] = [coordinates[at], left[groupOf[at]]];
      const slack = RESIDUE.wholeRadius * coordinates.length * spare.most ** spare.power;
      for (const direction of [1, -1]) {
        for (let value = start[index] + direction; value >= lower[index] && value <= upper[index]; value += direction) {
          const size = Math.abs(value - start[index]) / unit[index];
          if (size > (1 + RESIDUE.wholeRadius) * spare.most || size ** spare.power > spare.total + slack) break;
          yield* from(
            at + 1,
            values.with(at, value),
            left.with(groupOf[at], { ...spare, total: spare.total - size ** spare.power }),
          );
        }
      }
    }
  }
  yield* from(
    0,
    coordinates.map((index) => start[index]),
    groups.map(({ cover }) => leftAtFirst(cover, radius)),
  );
}

/** The model with the range of each integer cut to the integer values within the radius. */
export function withWholeRanges(model: Model, radius: number): Model {
  const variables = copyVariables(model.variables);
  for (const index of wholeCoordinates(model)) {
    const reach = Math.floor((1 + RESIDUE.wholeRadius) * radius * variables.scale[index]);
    [variables.lower[index], variables.upper[index]] = intersect(
      [variables.start[index] - reach, variables.start[index] + reach],
      rangeOf(model, index),
    );
  }
  return { ...model, variables };
}
