/** Gives each objective its `budget`. */

import { createSource, didYouMean, fail, listed, requireProgram, type Statement, type StatementOf } from "@irop/dsl";
import { type Budget, Meter, type Model, type Objective } from "@irop/model";
import { compileNumber } from "./data.ts";
import { Scope } from "./scope.ts";

function bindBudget({ form, amount, reference, span }: StatementOf<"budget">, scope: Scope): Budget {
  if (form === "none" || amount === undefined) return { kind: "none", span };
  const value = compileNumber(amount, scope)();
  const from = reference && compileNumber(reference, scope)();
  if (form !== "at" && value === Infinity) return { kind: "none", span };
  if (!Number.isFinite(value + (from ?? 0)))
    fail(span, "A budget must be finite.", 'To ignore the objective, write "budget none".');
  if (form === "at") return { kind: form, limit: value, span };
  if (value < 0 && from === undefined) {
    fail(
      amount.span,
      `A budget cannot be negative, but this one is ${value}.`,
      "It says how much worse than the optimum the objective may be.",
    );
  }
  return { kind: form, amount: value, reference: from, span };
}

export function withBudgets(
  objectives: readonly Objective[],
  statements: readonly StatementOf<"budget">[],
  scope: Scope,
): Objective[] {
  const names = objectives.map(({ name }) => name);
  const budgets = new Map<string, Budget>();
  for (const statement of statements) {
    const { objective, form, span } = statement;
    if (objective && !names.includes(objective.text)) {
      fail(objective.span, `There is no objective "${objective.text}".`, didYouMean(objective.text, names));
    }
    if (names.length === 0 && form !== "none") fail(span, "A budget needs an objective, and the model has none.");
    if (!objective && names.length > 1 && form !== "none") {
      fail(
        span,
        `With several objectives, a budget must name one of ${listed(names, "or")}.`,
        `For example: budget ${names[0]}: 2%;`,
      );
    }
    for (const name of objective ? [objective.text] : names) {
      if (budgets.has(name)) fail(span, `The objective "${name}" already has a budget.`);
      budgets.set(name, bindBudget(statement, scope));
    }
  }
  return objectives.map((objective) => ({ ...objective, budget: budgets.get(objective.name) }));
}

/** With objectives in order of priority, a budget with no name is the first one's, and the others need none. */
export function withRankedBudgets(statements: readonly Statement[], objectives: readonly Objective[]): Statement[] {
  const budgets = statements.filter((statement) => statement.kind === "budget");
  if (objectives.length < 2 || budgets.length === 0) return [...statements];
  const [{ span }] = budgets;
  const named = budgets.map((budget) => ({
    ...budget,
    objective: budget.objective ?? { text: objectives[0].name, span },
  }));
  const others = objectives.filter(({ name }) => !named.some(({ objective }) => objective.text === name));
  const free = others.map(
    ({ name }): Statement => ({ kind: "budget", form: "none", objective: { text: name, span }, span }),
  );
  return [...statements.filter(({ kind }) => kind !== "budget"), ...named, ...free];
}

/** The same model with a budget replaced, by the text of a statement that uses no names but an objective's. */
export function withOtherBudgets(model: Model, text: string): Model {
  const statements = requireProgram(createSource(model.name, ""), { budget: text }) as StatementOf<"budget">[];
  const objectives = withBudgets(model.objectives, statements, new Scope(new Meter()));
  return {
    ...model,
    objectives: objectives.map((objective, k) => (objective.budget ? objective : model.objectives[k])),
  };
}
