/** A model's own functions. An argument that is data becomes an index of the formula, and any other a `let`. */

import type { ExpressionOf, StatementOf } from "@irop/dsl";
import type { Expr } from "@irop/model";
import { compileMember } from "./data.ts";
import { type Binding, type OwnFunction, Scope } from "./scope.ts";
import { compileEmitter, compileExpr } from "./symbolic.ts";

export function bindFunction({ parameters, value }: StatementOf<"function">, declaring: Scope): OwnFunction {
  const { meter } = declaring;
  const names = parameters.map(({ text }) => text);
  const globals = new Map(declaring.globals);

  /** `enter` works out the arguments of one call. */
  function opened({ operands, span }: ExpressionOf<"call">, caller: Scope): { scope: Scope; enter(): void } {
    // Calls within calls multiply.
    meter.charge("calls", 1, span);
    const isData = operands.map((operand) => caller.isData(operand));
    const held = operands.map((): Expr[] => []);
    const lets = names.flatMap((name, k): [string, Binding][] =>
      isData[k] ? [] : [[name, { kind: "let", domain: [], values: held[k] }]],
    );
    const visible = lets.length > 0 ? new Map([...globals, ...lets]) : globals;
    const scope = new Scope(meter, visible, [], new Map(), new Map(), lets.length > 0).with(
      names.filter((_, k) => isData[k]),
    );
    const steps = operands.map((operand, k): (() => unknown) => {
      if (!isData[k]) {
        const build = compileExpr(operand, caller);
        return () => held[k].splice(0, 1, build());
      }
      const [slot, member] = [scope.indices.get(names[k]) as number, compileMember(operand, caller)];
      return () => scope.slots.splice(slot, 1, member());
    });
    const enter = (): void => {
      for (const step of steps) step();
    };
    return { scope, enter };
  }

  return {
    kind: "function",
    isData: declaring.with(names).isData(value),
    compileMember(call, caller) {
      const { scope, enter } = opened(call, caller);
      const member = compileMember(value, scope);
      return () => {
        enter();
        return member();
      };
    },
    compileEmitter(call, caller) {
      const { scope, enter } = opened(call, caller);
      const emit = compileEmitter(value, scope);
      return (sum, factor) => {
        enter();
        emit(sum, factor);
      };
    },
  };
}
