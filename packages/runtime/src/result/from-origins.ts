/** The way back from a model that was translated to its far origins: a result in the user's own coordinates. */

import { clamp, type Model, nameOf } from "@irop/model";
import type { Amount, Result, Values } from "./result.ts";

export function fromOrigins(result: Result, written: Model, origins: ReadonlyMap<number, number>): Result {
  const { variables } = written;
  const indices = new Map([...origins.keys()].map((index) => [nameOf(variables, index), index]));
  const originOf = (name: string): number => origins.get(indices.get(name) ?? -1) ?? 0;
  const inUsersTerms = <Value extends Amount>(name: string, value: Value): Value => {
    const index = indices.get(name);
    if (index === undefined || typeof value !== "number") return value;
    return clamp(originOf(name) + value, variables.lower[index], variables.upper[index]) as Value;
  };
  const mapped = <Value>(values: Values<Value>, map: (name: string, value: Value) => Value): Values<Value> =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, map(name, value)]));
  const restored = <Value extends Amount>(values: Values<Value>): Values<Value> => mapped(values, inUsersTerms);
  const withScenario = <Part extends object>(part: Part): Part =>
    "scenario" in part ? { ...part, scenario: restored(part.scenario as Values<Amount>) } : part;

  const { cover, recourse, rules, nominalPlan } = result;
  const first = (): string => nameOf(variables, written.coordinates[0]);
  return {
    ...result,
    x: restored(result.x),
    design: restored(result.design),
    cover: cover && {
      ...cover,
      ...(cover.lower && cover.upper && { lower: restored(cover.lower), upper: restored(cover.upper) }),
      ...(cover.intervals && {
        intervals: cover.intervals.map(([from, to]) => [inUsersTerms(first(), from), inUsersTerms(first(), to)]),
      }),
    },
    objectives: mapped(result.objectives, (_, objective) => withScenario(objective)),
    binding: result.binding.map(withScenario),
    ...(recourse && { recourse: { ...withScenario(recourse), values: restored(recourse.values) } }),
    ...(nominalPlan && { nominalPlan: { ...nominalPlan, x: restored(nominalPlan.x) } }),
    ...(rules && {
      rules: mapped(rules, (name, { constant, slopes }) => ({
        constant: Object.entries(slopes).reduce(
          (sum, [number, slope]) => sum - slope * originOf(number),
          constant + originOf(name),
        ),
        slopes,
      })),
    }),
  };
}
