/** A constraint or an objective: lower ≤ body ≤ upper, for each tuple of its domain. */

import { fail } from "@irop/dsl";
import { asLimit, type End, type MovedRow } from "@irop/formats";
import { constantOf, type Expr, SumBuilder } from "@irop/model";
import { type Context, type Declared, ifMoved, type Scope } from "../compile/scope.ts";
import { addTo, type Carrier, exprOf, type Scalar, scalarOf, type Term } from "../compile/terms.ts";
import type { NodeOf, StatementOf } from "../syntax/tree.ts";
import { Entries, refuseSuffix } from "./entries.ts";

export class DeclaredRows implements Declared {
  readonly entries: Entries;
  readonly sense: "minimize" | "maximize" | undefined;
  readonly carriers: readonly Carrier[];
  readonly isRange: boolean;
  /** Its rows in the file are `count` from `first` on. */
  first = 0;
  count = 0;
  private readonly parts: readonly (readonly [Scalar, sign: number])[];
  private readonly limits: Readonly<Record<End, Scalar | number>>;

  constructor(statement: StatementOf<"constraint" | "minimize" | "maximize">, context: Context) {
    this.entries = new Entries(statement, context, "constraints");
    const { scope } = this.entries;
    const isConstraint = statement.kind === "constraint";
    const sides = (isConstraint ? statement.sides : [statement.value]).map((side) => scope.scalar(side));
    const relations = isConstraint ? statement.relations : [];
    const odd = relations.find(
      ({ text }, k) =>
        !["<=", ">=", "="].includes(text) || (k > 0 && (k > 1 || text === "=" || text !== relations[0].text)),
    );
    if (odd) fail(odd.span, 'A constraint has "<=", ">=" or "=" once, or one of the first two twice.');
    const relation = relations[0]?.text;
    this.sense = isConstraint ? undefined : statement.kind;
    this.carriers = [...new Set(sides.flatMap(({ carriers }) => carriers))];
    this.isRange = sides.length === 3;
    if (this.isRange) {
      const [lower, upper] = (relation === "<=" ? [0, 2] : [2, 0]).map((k) =>
        scope.data(sides[k], "An end of a double inequality"),
      );
      [this.parts, this.limits] = [[[sides[1], 1]], { lower, upper }];
    } else {
      this.parts = sides.map((side, k) => [side, k === 0 ? 1 : -1]);
      this.limits = {
        lower: relation === ">=" || relation === "=" ? 0 : -Infinity,
        upper: relation === "<=" || relation === "=" ? 0 : Infinity,
      };
    }
    context.declared.set(this.entries.name, this);
  }

  /** This and the next two are for the row that the indices now name. */
  body(): Expr {
    const sum = new SumBuilder();
    for (const [part, sign] of this.parts) addTo(sum, part, sign);
    return sum.build();
  }

  limit(end: End): number {
    const limit = this.limits[end];
    return typeof limit === "number" ? limit : asLimit(limit.number());
  }

  movedRow(): MovedRow | undefined {
    const limitOf = (end: End): Expr | number => {
      const limit = this.limits[end];
      return typeof limit === "number" || !Number.isFinite(this.limit(end)) ? this.limit(end) : exprOf(limit);
    };
    return ifMoved(this.entries.scope.context, () => ({
      body: this.body(),
      lower: limitOf("lower"),
      upper: limitOf("upper"),
    }));
  }

  refer(node: NodeOf<"reference">, scope: Scope): Term {
    const { entries } = this;
    if (!node.suffix)
      fail(
        node.span,
        `"${entries.name}" is ${this.sense ? "an objective" : "a constraint"}, and has no value before the model is solved.`,
      );
    refuseSuffix(node, ["lb", "ub"]);
    const [position, end] = [
      entries.compilePosition(node, scope),
      node.suffix.text === "lb" ? ("lower" as const) : ("upper" as const),
    ];
    const atRow = <T>(work: () => T): T => entries.within(entries.keys.parts, position() * entries.arity, work);
    const nominal = (): number => this.limit(end) - constantOf(this.body());
    const moving = (): never =>
      fail(
        node.span,
        `irop cannot follow an uncertain param into the limit of "${entries.name}".`,
        "Write that limit out here.",
      );
    return { ...scalarOf(node.span, [], () => atRow(nominal), moving), carriers: this.carriers };
  }
}
