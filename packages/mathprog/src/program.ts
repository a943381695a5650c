/** The statements of a model, compiled. Nothing is evaluated before the data is there. */

import { fail, listed } from "@irop/dsl";
import type { Meter } from "@irop/model";
import { Demands } from "./compile/demands.ts";
import { compile } from "./compile/expression.ts";
import { compileLoop } from "./compile/loops.ts";
import { type Context, Scope } from "./compile/scope.ts";
import { Suspension } from "./compile/suspension.ts";
import { type CsvReader, compileTable } from "./data/table.ts";
import { DeclaredParam } from "./declarations/param.ts";
import { DeclaredRows } from "./declarations/rows.ts";
import { DeclaredSet } from "./declarations/set.ts";
import { type Columns, DeclaredVariable } from "./declarations/variable.ts";
import type { Statement } from "./syntax/tree.ts";
import { Symbols, written } from "./values/symbols.ts";

export type Action = DeclaredRows | ((read: CsvReader) => Promise<void> | void);

export interface Program {
  readonly context: Context;
  readonly sets: DeclaredSet[];
  readonly params: DeclaredParam[];
  readonly variables: DeclaredVariable[];
  /** Rows to generate, checks and tables, in the order of the text. */
  readonly actions: Action[];
  readonly numbering: Columns;
}

function compileCheck(statement: Statement, outer: Scope): () => void {
  if (statement.kind !== "check" && statement.kind !== "for") return () => undefined;
  const { scope, run } = compileLoop(statement.domain, outer);
  if (statement.kind === "for") {
    const body = statement.body.map((inner) => compileCheck(inner, scope));
    return () =>
      void run(() => {
        for (const check of body) check();
      });
  }
  const holds = scope.condition(statement.condition);
  return () =>
    void run(() => {
      if (holds()) return;
      const values = [...scope.dummies].map(
        ([name, { slot }]) => `${name} = ${written(scope.context.symbols.memberOf(scope.slots[slot]))}`,
      );
      fail(statement.condition.span, `This check fails${values.length > 0 ? ` for ${listed(values)}` : ""}.`);
    });
}

export function compileProgram(statements: readonly Statement[], meter: Meter): Program {
  const context: Context = {
    symbols: new Symbols(),
    declared: new Map(),
    demands: new Demands(),
    meter,
    compile,
    hasMoved: false,
    factors: new Set(),
    rounded: new Set(),
    suspension: new Suspension(),
  };
  const program: Program = { context, sets: [], params: [], variables: [], actions: [], numbering: { count: 0 } };
  for (const statement of statements) {
    switch (statement.kind) {
      case "set":
        program.sets.push(new DeclaredSet(statement, context));
        break;
      case "param":
        program.params.push(new DeclaredParam(statement, context));
        break;
      case "var":
        program.variables.push(new DeclaredVariable(statement, context, program.numbering));
        break;
      case "table":
        program.actions.push(compileTable(statement, context));
        break;
      case "check":
      case "for":
        program.actions.push(compileCheck(statement, new Scope(context)));
        break;
      default:
        program.actions.push(new DeclaredRows(statement, context));
    }
  }
  return program;
}

export const rowsIn = ({ actions }: Program): DeclaredRows[] =>
  actions.filter((action) => action instanceof DeclaredRows);
