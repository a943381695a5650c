/** For tests that reach behind the public library. */

import { evaluate, nameOf } from "@irop/model";
import { Session } from "@irop/solvers";
import { openSession } from "../../packages/runtime/src/open-session.ts";
import { prepare } from "../../packages/runtime/src/prepare.ts";

export async function modelOf(text) {
  return (await (await prepare({ name: "model", text }, { given: new Map() })).jobAt()).model;
}

export const indexOf = (variables, name) =>
  Array.from({ length: variables.count }, (_, index) => nameOf(variables, index)).indexOf(name);

/** The variables' start, with these values by name. */
export function pointOf(variables, values) {
  const point = variables.start.slice(0, variables.count);
  for (const [name, value] of Object.entries(values)) {
    if (indexOf(variables, name) < 0) throw new Error(`no variable ${name}`);
    point[indexOf(variables, name)] = value;
  }
  return point;
}

export const greatestOf = (rows, point) => Math.max(...rows.map(({ body }) => evaluate(body, point)));

/** A session on a clock that moves only when it is told to, by `pass(seconds)`. */
export async function sessionOnClock(model, timeLimit) {
  let now = 0;
  const { solvers } = await openSession({}, model);
  const pass = (seconds) => {
    now += 1000 * seconds;
  };
  return { session: Session.open({ timeLimit }, solvers, undefined, () => now), pass };
}
