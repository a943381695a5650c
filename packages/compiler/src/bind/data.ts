/** Compiles expressions of data alone (values, conditions, sets and loops over them) to closures. */

import { valueOn } from "@irop/draft";
import {
  type Expression,
  type ExpressionOf,
  type Indexing,
  ORDER_FUNCTIONS,
  partsOf,
  plural,
  type Relation,
  type SetOperator,
  type Span,
} from "@irop/dsl";
import {
  atomOf,
  type Domain,
  domainArity,
  domainSize,
  type FunctionName,
  type IndexSet,
  type Member,
  type Meter,
  memberOf,
  partOf,
  positionIn,
  positionInDomain,
  rangeSet,
  SetBuilder,
  subscripted,
  suggestMember,
} from "@irop/model";
import { compileOrder } from "./order.ts";
import { compilePolyline } from "./piecewise.ts";
import { type Binding, type Param, quoted, type Scope } from "./scope.ts";

type Thunk<T> = () => T;

/** The position that a reference's subscripts name in its domain. */
export function compilePosition(
  { name, subscripts, span }: ExpressionOf<"reference">,
  domain: Domain,
  scope: Scope,
): Thunk<number> {
  if (domainArity(domain) !== subscripts.length && domainSize(domain) > 0) {
    scope.fail(span, `"${name.text}" takes ${plural(domainArity(domain), "subscript")}, not ${subscripts.length}.`);
  }
  const parts = subscripts.map((subscript) => compileMember(subscript, scope));
  const values: Member[] = parts.map(() => 0);
  return () => {
    for (let k = 0; k < parts.length; k += 1) values[k] = parts[k]();
    const position = positionInDomain(domain, values);
    if (position >= 0) return position;
    const hint = suggestMember(domain, values);
    return scope.fail(
      span,
      `There is no ${subscripted(name.text, values)}: that is outside the index set of "${name.text}".`,
      hint,
    );
  };
}

/** A number or a text. */
export function compileMember(expression: Expression, scope: Scope): Thunk<Member> {
  if (expression.kind === "string") return () => expression.value;
  if (expression.kind === "if") return compileChoice(expression, scope, compileMember);
  if (expression.kind === "call" && ORDER_FUNCTIONS.has(expression.name.text))
    return compileOrder(expression, scope, { member: compileMember, set: compileSet });
  const own = expression.kind === "call" && scope.functionCalled(expression)?.compileMember(expression, scope);
  if (own) return own;
  if (expression.kind !== "reference") return compileNumber(expression, scope);
  const slot = scope.indices.get(expression.name.text);
  const { slots } = scope;
  if (slot !== undefined) return () => slots[slot];
  const param = scope.globals.get(expression.name.text) as Param;
  const { domain, numbers, texts } = param;
  const position = compilePosition(expression, domain, scope);
  if (texts.size === 0 && !param.want) return () => numbers[position()];
  return () => {
    const at = position();
    param.want?.(at, expression.span);
    return texts.get(at) ?? numbers[at];
  };
}

function compileChoice<T>(
  expression: ExpressionOf<"if">,
  scope: Scope,
  compile: (part: Expression, scope: Scope) => Thunk<T>,
): Thunk<T> {
  const [holds, yes, no] = [
    compileCondition(expression.condition, scope),
    compile(expression.yes, scope),
    compile(expression.no, scope),
  ];
  return () => (holds() ? yes() : no());
}

const FOLDS: Record<string, [start: number, step: (a: number, b: number) => number]> = {
  sum: [0, (a, b) => a + b],
  prod: [1, (a, b) => a * b],
  min: [Infinity, Math.min],
  max: [-Infinity, Math.max],
};

function compileCall(call: ExpressionOf<"call">, scope: Scope): Thunk<number> {
  const { name, operands, span } = call;
  if (ORDER_FUNCTIONS.has(name.text) || scope.functionCalled(call)) return compileNumeric(call, scope);
  if (name.text === "piecewise") {
    const [x, line] = [compileNumber(operands[0], scope), compilePolyline(call, scope, compileMember)];
    return () => valueOn(line(), x());
  }
  if (name.text === "card") {
    const set = compileSet(operands[0], scope);
    return () => set().size;
  }
  const parts = operands.map((operand) => compileNumber(operand, scope));
  const [first, second] = parts;
  if (name.text === "min" || name.text === "max") {
    const [start, step] = FOLDS[name.text];
    return () => parts.reduce((best, part) => step(best, part()), start);
  }
  const dataOnly: Record<string, (x: number) => number> = {
    sqrt: Math.sqrt,
    floor: Math.floor,
    ceil: Math.ceil,
    // A half goes away from 0.
    round: (x) => Math.sign(x) * Math.round(Math.abs(x)) + 0,
    mod: (x) => x - second() * Math.floor(x / second()),
  };
  const apply = dataOnly[name.text] ?? atomOf({ op: "call", name: name.text as FunctionName, parameter: 0 }).value;
  return () => {
    const argument = first();
    const value = apply(argument);
    if (Number.isFinite(value) || (!Number.isNaN(value) && !Number.isFinite(argument))) return value;
    return scope.fail(
      span,
      `${name.text}(${parts.map((part) => part()).join(", ")}) is ${Number.isNaN(value) ? "undefined" : "too large"}.`,
    );
  };
}

export function compileNumber(expression: Expression, scope: Scope): Thunk<number> {
  const { span } = expression;
  const defined = (value: number): number =>
    Number.isNaN(value) ? scope.fail(span, "This has no value: it is not a number.") : value;
  switch (expression.kind) {
    case "number":
      return () => expression.value;
    case "sum": {
      const parts = expression.operands.map((operand) => compileNumber(operand, scope));
      const { negated } = expression;
      return () => {
        let value = 0;
        for (let k = 0; k < parts.length; k += 1) value += negated[k] ? -parts[k]() : parts[k]();
        return defined(value);
      };
    }
    case "product": {
      const parts = expression.operands.map((operand) => compileNumber(operand, scope));
      const { inverted, operands } = expression;
      return () => {
        let value = 1;
        for (let k = 0; k < parts.length; k += 1) {
          const part = parts[k]();
          if (inverted[k] && part === 0) scope.fail(operands[k].span, "This is 0, and division by zero has no value.");
          value = inverted[k] ? value / part : value * part;
        }
        return defined(value);
      };
    }
    case "power": {
      const [base, exponent] = partsOf(expression).map((part) => compileNumber(part, scope));
      return () => {
        const [a, b] = [base(), exponent()];
        const isFault = !Number.isFinite(a ** b) && Number.isFinite(a) && Number.isFinite(b);
        return isFault ? scope.fail(span, `${a} to the power ${b} has no finite value.`) : defined(a ** b);
      };
    }
    case "call":
      return compileCall(expression, scope);
    case "if":
      return compileChoice(expression, scope, compileNumber);
    case "aggregate": {
      const loop = compileLoop(expression.indexing, scope);
      const body = compileNumber(expression.body, loop.scope);
      const [start, step] = FOLDS[expression.name.text];
      return () => {
        let value = start;
        loop.run(() => {
          value = step(value, body());
        });
        return defined(value);
      };
    }
    default:
      return compileNumeric(expression, scope);
  }
}

/** A member that has to be a number. */
function compileNumeric(expression: Expression, scope: Scope): Thunk<number> {
  const { span } = expression;
  const member = compileMember(expression, scope);
  const binding = expression.kind === "reference" ? scope.bindingOf(expression.name.text) : undefined;
  const origin = binding?.kind === "param" && binding.origin ? ` from ${binding.origin}` : "";
  return () => {
    const value = member();
    return typeof value === "number"
      ? value
      : scope.fail(span, `This is the text ${quoted(value)}${origin}, but a number is needed.`);
  };
}

const RELATIONS: Record<Relation, (a: Member, b: Member) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b || (typeof a !== typeof b && String(a) === String(b)),
  "!=": (a, b) => !RELATIONS["=="](a, b),
};

function compileTuple(expression: Expression, scope: Scope): Thunk<Member[]> {
  const parts = (expression.kind === "tuple" ? expression.operands : [expression]).map((part) =>
    compileMember(part, scope),
  );
  return () => parts.map((part) => part());
}

export function compileCondition(expression: Expression, scope: Scope): Thunk<boolean> {
  if (expression.kind === "in") {
    const [member, set] = [compileTuple(expression.member, scope), compileSet(expression.set, scope)];
    return () => positionIn(set(), member()) >= 0;
  }
  if (expression.kind === "compare") {
    const sides = expression.operands.map((side) => compileMember(side, scope));
    const tests = expression.relations.map((relation, k) => () => {
      const [left, right] = [sides[k](), sides[k + 1]()];
      if (typeof left !== typeof right && relation !== "==" && relation !== "!=") {
        scope.fail(
          expression.span,
          `${quoted(left)} and ${quoted(right)} have no order: one is text, the other a number.`,
        );
      }
      return RELATIONS[relation](left, right);
    });
    return tests.length === 1 ? tests[0] : () => tests.every((test) => test());
  }
  if (expression.kind === "aggregate") {
    const loop = compileLoop(expression.indexing, scope);
    const [holds, deciding] = [compileCondition(expression.body, loop.scope), expression.name.text === "exists"];
    return () => {
      let isDecided = false;
      loop.run(() => {
        isDecided ||= holds() === deciding;
      });
      return isDecided === deciding;
    };
  }
  const parts = partsOf(expression).map((part) => compileCondition(part, scope));
  if (expression.kind === "not") return () => !parts[0]();
  return expression.kind === "and" ? () => parts.every((part) => part()) : () => parts.some((part) => part());
}

/** The members keep the order of the left set, and then of the right. */
function combinedSets(left: IndexSet, operator: SetOperator, right: IndexSet, span: Span, scope: Scope): IndexSet {
  if (left.arity !== right.arity && left.size > 0 && right.size > 0)
    scope.fail(span, `These sets have members of ${left.arity} and of ${plural(right.arity, "part")}.`);
  scope.meter.admit("members", left.size + (operator === "union" ? right.size : 0), span, "This set");
  scope.meter.charge("steps", left.size, span);
  const builder = new SetBuilder(left.size > 0 ? left.arity : right.arity);
  for (const set of operator === "union" ? [left, right] : [left]) {
    for (let position = 0; position < set.size; position += 1) {
      const member = memberOf(set, position);
      if (operator === "union" || positionIn(right, member) >= 0 === (operator === "inter")) builder.add(member);
    }
  }
  return builder.build();
}

export function compileSet(expression: Expression, scope: Scope): Thunk<IndexSet> {
  const { span } = expression;
  if (expression.kind === "if") return compileChoice(expression, scope, compileSet);
  if (expression.kind === "reference") {
    const { domain, sets } = scope.globals.get(expression.name.text) as Binding & { kind: "set" };
    const position = compilePosition(expression, domain, scope);
    return () => sets[position()];
  }
  if (expression.kind === "sets") {
    const [first, ...others] = expression.operands.map((operand) => compileSet(operand, scope));
    return () =>
      others.reduce((left, right, k) => combinedSets(left, expression.operators[k], right(), span, scope), first());
  }
  if (expression.kind === "range") {
    const ends = partsOf(expression).map((end) => compileNumber(end, scope));
    return () => {
      const [from, to] = [ends[0](), ends[1]()];
      if (!Number.isInteger(from) || !Number.isInteger(to))
        scope.fail(span, `A range needs integers, but this is ${from}..${to}.`);
      scope.meter.admit("steps", to - from + 1, span, "This set");
      return rangeSet(from, to);
    };
  }
  const loop = expression.kind === "comprehension" ? compileLoop(expression.indexing, scope) : undefined;
  const written = partsOf(expression);
  const members = written.map((member) => compileTuple(member, loop?.scope ?? scope));
  return () => {
    const builder = new SetBuilder(written[0]?.kind === "tuple" ? written[0].operands.length : 1);
    // Tuples are seldom repeated and dear to store, so they are counted first.
    let count = 0;
    if (builder.arity > 1) loop?.run(() => scope.meter.admit("members", ++count, span, "This set"));
    loop?.run(() => {
      builder.add(members[0]());
      scope.meter.admit("members", builder.size, span, "This set");
    });
    for (const [k, compute] of loop ? [] : members.entries()) {
      const member = compute();
      if (member.length !== builder.arity)
        scope.fail(
          written[k].span,
          `The first member has ${plural(builder.arity, "part")}, and this one ${member.length}.`,
        );
      if (!builder.add(member)) scope.fail(written[k].span, "This member is in the set already.");
    }
    return builder.build();
  };
}

export interface Loop {
  /** The scope of the loop's body. */
  readonly scope: Scope;
  /** Calls back once for each choice of indices, in order. */
  run(visit: () => void): void;
  /** The choices as a domain, in the same order. */
  domain(): Domain;
}

const LONG_LOOP = 100;
const FORECAST_AFTER = 8;

/** When the first turns of a loop all cost the same, its whole cost is known, and nested sums are refused before they run. */
function withForecast(visit: () => void, turns: number, meter: Meter, span: Span): () => void {
  const costs: number[] = [];
  return () => {
    if (costs.length === FORECAST_AFTER) {
      visit();
      return;
    }
    const before = meter.spent("steps");
    visit();
    const isDue = costs.push(meter.spent("steps") - before) === FORECAST_AFTER;
    if (isDue && costs.every((cost) => cost === costs[0])) meter.admit("steps", costs[0] * turns, span);
  };
}

export function usesIndices(expression: Expression, names: ReadonlySet<string>): boolean {
  if (expression.kind === "reference" && names.has(expression.name.text)) return true;
  return "indexing" in expression || partsOf(expression).some((part) => usesIndices(part, names));
}

export function compileLoop({ indices, condition }: Indexing, outer: Scope): Loop {
  let scope = outer;
  const levels = indices.map(({ names, set }) => {
    const members = compileSet(set, scope);
    const firstSlot = scope.slots.length;
    scope = scope.with(names.map(({ text }) => text));
    if (names.length === 1) scope.setsOf.set(firstSlot, members);
    return { members, firstSlot, width: names.length, span: set.span, set: rangeSet(1, 0), position: 0 };
  });
  const holds = condition && compileCondition(condition, scope);
  const indexNames = new Set(indices.flatMap(({ names }) => names.map(({ text }) => text)));
  const isProduct = indices.slice(1).every(({ set }) => !usesIndices(set, indexNames));
  const { slots, meter } = scope;

  const descend = (depth: number, visit: () => void): void => {
    const level = levels[depth];
    const { firstSlot, width } = level;
    if (!isProduct) level.set = level.members();
    const { set } = level;
    if (!isProduct) meter.charge("steps", set.size + 10, level.span);
    if (width > 0 && width !== set.arity && set.size > 0) {
      outer.fail(
        level.span,
        `The members of this set have ${plural(set.arity, "part")}, but the index names ${width}.`,
      );
    }
    for (let position = 0; position < set.size; position += 1) {
      level.position = position;
      for (let part = 0; part < width; part += 1) slots[firstSlot + part] = partOf(set, position, part);
      if (depth + 1 < levels.length) descend(depth + 1, visit);
      else if (holds === undefined || holds()) visit();
    }
  };
  const run = (visit: () => void): void => {
    if (levels.length === 0) {
      visit();
      return;
    }
    if (isProduct) {
      for (const level of levels) level.set = level.members();
      const size = domainSize(levels.map(({ set }) => set));
      meter.charge("steps", size + 10, levels[0].span);
      if (size === 0) return;
      if (size > LONG_LOOP && !holds) {
        descend(0, withForecast(visit, size, meter, levels[0].span));
        return;
      }
    }
    descend(0, visit);
  };
  const domain = (): Domain => {
    if (isProduct && !holds) return levels.map(({ members }) => members());
    let count = 0;
    run(() => {
      count += 1;
      meter.admit("members", count, levels[0].span, "This index set");
    });
    const builder = new SetBuilder(levels.reduce((arity, { width, set }) => arity + (width || set.arity), 0));
    run(() => builder.add(levels.flatMap(({ set, position }) => memberOf(set, position))));
    return [builder.build()];
  };
  return { scope, run, domain };
}
