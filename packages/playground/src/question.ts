/** What a project asks, in the terms of the command. */

import type { Overrides } from "@irop/dsl";
import { printable } from "@irop/dsl";
import type { Overview } from "@irop/formats";
import type { Model } from "@irop/model";
import type { LoadOptions } from "@irop/runtime";
import { historyIn, withStatement } from "@irop/service";
import type { Asking, Project } from "./project.ts";

/** What the form shows while the file is being read. */
export const BLANK_ASKING: Asking = {
  ...{ cost: false, matrix: false, rhs: false, together: false },
  ...{ param: "", rows: "", columns: "", recourse: "", keep: "", sense: "", budget: "2%", cover: "ball(inf)" },
};

export function firstAsking({
  start: { param = [], uncertain = [], rows = [], recourse = [], together = false },
  rows: groups,
}: Overview): Asking {
  const [cost, matrix, rhs] = ["cost", "matrix", "rhs"].map((kind) => uncertain.includes(kind));
  // Spaces part the patterns, and "?" matches one as well.
  const listOf = (patterns: readonly string[]): string =>
    patterns.map((pattern) => pattern.replace(/\s/g, "?")).join(" ");
  const budget = groups.some(({ senses }) => senses.includes("objective")) ? BLANK_ASKING.budget : "";
  return {
    ...BLANK_ASKING,
    param: listOf(param),
    cost,
    matrix,
    rhs,
    together,
    rows: listOf(rows),
    recourse: listOf(recourse),
    budget,
  };
}

const patternsIn = (text: unknown): string[] | undefined => String(text ?? "").match(/\S+/g) ?? undefined;

export function flagsOf(asking: Asking): LoadOptions {
  const chosen = <T extends string>(value: string, choices: T[]): T | undefined =>
    choices.find((choice) => choice === value);
  const uncertain = (["cost", "matrix", "rhs"] as const).filter((kind) => asking[kind]);
  const [param, sense] = [patternsIn(asking.param), chosen(asking.sense, ["min", "max"])];
  if (uncertain.length === 0 && !param) return { find: "nominal", sense };
  return {
    param,
    ...(uncertain.length > 0 && {
      uncertain,
      rows: patternsIn(asking.rows),
      columns: patternsIn(asking.columns),
      keep: chosen(asking.keep, ["units", "integers"]),
    }),
    recourse: patternsIn(asking.recourse),
    together: Boolean(asking.together),
    sense,
    budget: asking.budget || undefined,
    cover: asking.cover || undefined,
  };
}

/** A service level is a share of the history if there is one, and else a probability. */
export function overridesOf({ text, question: { prefer, level } = {} }: Project): Overrides {
  if (level === undefined || text === undefined) return { prefer };
  const find = `robust at ${Number((level / 100).toPrecision(12))}`;
  return { cover: historyIn(text) ? "scenarios" : "any", merit: "probability", find };
}

/** `asking` is the one that was solved, where the project has none of its own. */
export function withBudget(project: Project, budget: string, asking = project.asking): Project {
  if (project.text === undefined) return { ...project, asking: asking && { ...asking, budget } };
  return { ...project, text: withStatement(project.text, `budget ${budget};`) };
}

/** The model as the page solves it. An entry of a param has no statement, so those go into a comment. */
export function modelText(project: Project): string {
  const lines = Object.entries(overridesOf(project)).flatMap(([word, rest]) => (rest ? [`${word} ${rest};`] : []));
  const settings = (project.question?.whatIf ?? []).map(
    ([name, value]) => ` --set '${`${name}=${value}`.replaceAll("'", "'\\''")}'`,
  );
  const comment = settings.length > 0 ? `# Solved with${printable(settings.join(""))}\n` : "";
  return comment + lines.reduce(withStatement, project.text ?? "");
}

export const hasScenarios = ({ history, coordinates, laws }: Model): boolean =>
  history !== undefined || (coordinates.length > 0 && coordinates.every((index) => laws.has(index)));
