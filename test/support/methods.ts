/** For setting one method beside the others. */

import { meritTask, worstCaseTask } from "@irop/compiler";
import { DEFAULT_GAPS, loadDistributions } from "@irop/model";
import { agendaOf } from "@irop/robust";
import fc from "fast-check";
import { solverFor } from "../../packages/robust/src/solve/solve.ts";
import { TABLE } from "../../packages/robust/src/strategies/table.ts";
import { modelOf, pointOf, sessionOnClock } from "./inner.ts";

/** The task of the model's question. An inverse one gets these ceilings on its variable costs. */
export async function taskOf(text, ceilings = []) {
  await loadDistributions();
  const model = await modelOf(text);
  return model.question === "inverse" ? meritTask(model, ceilings) : worstCaseTask(model);
}

export const tableWithout = (...names) =>
  Object.fromEntries(
    Object.entries(TABLE).map(([phase, rows]) => [phase, rows.filter(({ name }) => !names.includes(name))]),
  );

export const tableOf = (rows) => ({ ...Object.fromEntries(Object.keys(TABLE).map((phase) => [phase, []])), ...rows });

/** On a clock that stands still. */
export async function recordUnder(table, task, start) {
  const { session } = await sessionOnClock(task.model, 50);
  return solverFor(table)(task, session, { gaps: DEFAULT_GAPS, start: start && pointOf(task.variables, start) });
}

/** The methods and reductions that apply to a model. */
export async function methodsFor(text, ceilings) {
  const { entries, form } = agendaOf(await taskOf(text, ceilings));
  return [...entries.filter(({ declined }) => declined === undefined), ...form.reductions].map(({ name }) => name);
}

export const subsetsOf = (count) =>
  Array.from({ length: 2 ** count }, (_, bits) => Array.from({ length: count }, (_, k) => (bits >> k) & 1));

export const dot = (first, second) => first.reduce((sum, entry, k) => sum + entry * second[k], 0);

export const listOf = (length, min, max) =>
  fc.array(fc.integer({ min, max }), { minLength: length, maxLength: length });
