import type { Draft } from "@irop/draft";
import {
  type Attribute,
  bareName,
  type Expression,
  type ExpressionOf,
  fail,
  indexNamesOf,
  type Name,
  type Span,
  type StatementOf,
  withSingleMembers,
} from "@irop/dsl";
import {
  addFamily,
  clamp,
  covarianceFrom,
  type Domain,
  distributionOf,
  domainArity,
  domainSize,
  entryName,
  fixFault,
  formatNumber,
  type Interval,
  type JointNormal,
  type Law,
  type LawName,
  lawFault,
  nameOf,
  positionInDomain,
  submatrix,
  subscripted,
  subscriptsAt,
  subtract,
  suggestMember,
  variable,
  WRITTEN_DIGITS,
} from "@irop/model";
import { checkedRow } from "./constraints.ts";
import { compileLoop, compileNumber, compilePosition, type Loop } from "./data.ts";
import type { Binding, Param, Scope } from "./scope.ts";
import { compileExpr } from "./symbolic.ts";

interface Declaration {
  readonly statement: StatementOf<"variable">;
  readonly loop: Loop;
  readonly domain: Domain;
  readonly first: number;
}

function attributeOf<Kind extends Attribute["kind"]>(
  { statement }: Declaration,
  kind: Kind,
): (Attribute & { kind: Kind }) | undefined {
  return statement.attributes.find((attribute): attribute is Attribute & { kind: Kind } => attribute.kind === kind);
}

/** An attribute that is data, or else its default. */
function numeric(
  declaration: Declaration,
  kind: "lower" | "upper" | "start" | "nominal" | "scale",
  fallback: number,
): () => number {
  const value = attributeOf(declaration, kind)?.value;
  const { scope } = declaration.loop;
  return value && scope.isData(value) ? compileNumber(value, scope) : () => fallback;
}

export const wholeParam = (expression: Expression, scope: Scope): Param =>
  scope.globals.get((bareName(expression) as Name).text) as Param;

function bindBounds(declaration: Declaration, { variables }: Draft): void {
  const { statement, loop, first } = declaration;
  const binary = attributeOf(declaration, "binary") !== undefined;
  const integer = binary || attributeOf(declaration, "integer") !== undefined;
  const [lower, upper, start] = [
    numeric(declaration, "lower", -Infinity),
    numeric(declaration, "upper", Infinity),
    numeric(declaration, "start", 0),
  ];
  let index = first;
  loop.run(() => {
    const [least, most] = binary ? [Math.max(0, lower()), Math.min(1, upper())] : [lower(), upper()];
    const [low, high] = integer
      ? [Math.ceil(least - WRITTEN_DIGITS) + 0, Math.floor(most + WRITTEN_DIGITS)]
      : [least, most];
    if (low > high || low === Infinity || high === -Infinity) {
      fail(
        statement.span,
        `No ${integer ? "integer" : "number"} lies in [${least}, ${most}], the range of ${nameOf(variables, index)}.`,
      );
    }
    variables.lower[index] = low;
    variables.upper[index] = high;
    const guess = clamp(start(), low, high);
    if (guess !== 0 && Number.isFinite(guess)) variables.start[index] = guess;
    if (integer) variables.integer[index] = 1;
    index += 1;
  });
}

/** A bound that mentions variables is a constraint like any other. */
function bindMovingBounds(declaration: Declaration, draft: Draft): void {
  const { statement, loop, domain, first } = declaration;
  for (const side of ["lower", "upper"] as const) {
    const bound = attributeOf(declaration, side);
    if (bound === undefined || loop.scope.isData(bound.value)) continue;
    loop.scope.meter.charge("constraints", domainSize(domain), bound.span);
    const limit = compileExpr(bound.value, loop.scope);
    let position = 0;
    loop.run(() => {
      const number = variable(first + position);
      const name = `${entryName(statement.name.text, domain, position)}.${side}`;
      const body = side === "lower" ? subtract(limit(), number) : subtract(number, limit());
      const row = checkedRow({ name, body, equality: false, span: bound.span }, loop.scope);
      if (row) draft.constraints.push(row);
      position += 1;
    });
  }
}

function jointNormalOf({ domain, first, loop }: Declaration, [mean, sigma]: readonly Expression[]): JointNormal {
  const size = domainSize(domain);
  const means = wholeParam(mean, loop.scope).numbers;
  if (means.length !== size)
    fail(mean.span, `The mean needs ${size} entries, one for each uncertain parameter, but has ${means.length}.`);
  const covariance = covarianceFrom(
    wholeParam(sigma, loop.scope).numbers,
    size,
    (bareName(sigma) as Name).text,
    sigma.span,
  );
  return { coordinates: Array.from(means, (_, k) => first + k), mean: [...means], covariance };
}

const spanOf = (declaration: Declaration, kind: Attribute["kind"]): Span =>
  attributeOf(declaration, kind)?.span ?? declaration.statement.name.span;

/** Refuses a nominal value or a scale that the number cannot have. */
function checkUncertain(
  declaration: Declaration,
  variables: Draft["variables"],
  index: number,
  { centre, unit, support }: { centre: number; unit: number; support?: Interval },
): void {
  const [lower, upper] = [variables.lower[index], variables.upper[index]];
  const subject = (): string => nameOf(variables, index);
  const outside = (noun: string, low: number, high: number): string =>
    `The nominal value ${centre} of ${subject()} is outside ${noun} [${formatNumber(low)}, ${formatNumber(high)}].`;
  if (!Number.isFinite(centre))
    fail(spanOf(declaration, "nominal"), `The nominal value of ${subject()} must be finite.`);
  if (centre < lower || centre > upper) fail(spanOf(declaration, "nominal"), outside("its range", lower, upper));
  if (variables.integer[index] && !Number.isInteger(centre))
    fail(spanOf(declaration, "nominal"), `The nominal value ${centre} of ${subject()} is not an integer.`);
  if (support && clamp(centre, ...support) !== centre) {
    fail(spanOf(declaration, "nominal"), outside("the support of its distribution,", ...support));
  }
  if (!(unit >= 0 && unit < Infinity)) {
    fail(
      spanOf(declaration, "scale"),
      `The scale of ${subject()} is ${unit}, but must be finite and not negative.`,
      "For a share of a signed value, use abs(…).",
    );
  }
}

/** Returns the values of the numbers that cannot move, by position. */
function bindUncertain(declaration: Declaration, draft: Draft): Map<number, number> {
  const { loop, first } = declaration;
  const { variables } = draft;
  const written = attributeOf(declaration, "distribution");
  const joint = written?.name.text === "mvnormal" ? jointNormalOf(declaration, written.operands) : undefined;
  const operands = joint ? [] : (written?.operands.map((operand) => compileNumber(operand, loop.scope)) ?? []);
  const [nominal, scale] = [numeric(declaration, "nominal", Number.NaN), numeric(declaration, "scale", 1)];
  const certain = new Map<number, number>();
  let index = first;
  loop.run(() => {
    const position = index - first;
    const subject = (): string => nameOf(variables, index);
    const law: Law | undefined = written && {
      name: joint ? "normal" : (written.name.text as LawName),
      parameters: joint
        ? [joint.mean[position], Math.sqrt(joint.covariance[position][position])]
        : operands.map((operand) => operand()),
      subject: subject(),
    };
    const hasNoSpread = law?.name === "normal" && law.parameters[1] === 0 && Number.isFinite(law.parameters[0]);
    const fault = law && !hasNoSpread && lawFault(law);
    if (fault)
      fail(
        spanOf(declaration, "distribution"),
        `${law.name} needs ${fault}, but ${subject()} has ${law.name}(${law.parameters.join(", ")}).`,
      );
    const distribution: { mean: number; support: Interval } | undefined = hasNoSpread
      ? { mean: law.parameters[0], support: [law.parameters[0], law.parameters[0]] }
      : law && distributionOf(law);
    const centre = Number.isNaN(nominal()) && distribution ? distribution.mean : nominal();
    const [unit, lower, upper] = [hasNoSpread ? 0 : scale(), variables.lower[index], variables.upper[index]];
    checkUncertain(declaration, variables, index, { centre, unit, support: distribution?.support });
    variables.start[index] = centre;
    variables.scale[index] = unit;
    if (unit === 0 || lower === upper) certain.set(position, centre);
    else {
      draft.coordinates.push(index);
      if (law) draft.laws.set(index, law);
    }
    index += 1;
  });
  if (joint) {
    const kept = joint.coordinates.flatMap((_, k) => (certain.has(k) ? [] : [k]));
    draft.jointNormals.push({
      coordinates: kept.map((k) => first + k),
      mean: kept.map((k) => joint.mean[k]),
      covariance: submatrix(joint.covariance, kept),
    });
  }
  return certain;
}

/** The uncertain parameters that one operand of `affine` names, without those that cannot move. */
function compileFollowed(operand: ExpressionOf<"reference">, scope: Scope): () => number[] {
  const { domain, first, certain } = scope.globals.get(operand.name.text) as Binding & { kind: "variable" };
  const position = operand.subscripts.length > 0 ? compilePosition(operand, domain, scope) : undefined;
  return () =>
    (position ? [position()] : Array.from({ length: domainSize(domain) }, (_, k) => k)).flatMap((k) =>
      certain?.has(k) ? [] : [first + k],
    );
}

function bindRules({ statement, loop, first }: Declaration, { follows }: Draft): void {
  const lists = statement.attributes.flatMap((attribute) => {
    if (attribute.kind !== "affine") return [];
    const inner = compileLoop(attribute.indexing, loop.scope);
    return [
      {
        inner,
        parts: attribute.operands.map((operand) => compileFollowed(operand as ExpressionOf<"reference">, inner.scope)),
      },
    ];
  });
  if (lists.length === 0) return;
  let index = first;
  loop.run(() => {
    const numbers = new Set<number>();
    for (const { inner, parts } of lists)
      inner.run(() => {
        for (const number of parts.flatMap((part) => part())) numbers.add(number);
      });
    loop.scope.meter.charge("slopes", numbers.size, statement.span, "The model, with these rules,");
    loop.scope.meter.charge("variables", numbers.size, statement.span);
    follows.set(
      index,
      [...numbers].sort((a, b) => a - b),
    );
    index += 1;
  });
}

export function bindVariable(statement: StatementOf<"variable">, scope: Scope, draft: Draft): void {
  const { name, role, indexing } = statement;
  const loop = compileLoop(indexing, scope);
  const domain = loop.domain();
  const size = domainSize(domain);
  scope.meter.charge("variables", size, name.span);
  const first = addFamily(draft.variables, {
    kind: "declared",
    name: name.text,
    role,
    domain,
    indexNames: indexNamesOf(indexing),
    size,
    span: name.span,
  });
  const declaration = { statement, loop, domain, first };
  bindBounds(declaration, draft);
  bindMovingBounds(declaration, draft);
  bindRules(declaration, draft);
  const certain = role === "uncertain" ? bindUncertain(declaration, draft) : undefined;
  scope.globals.set(name.text, {
    kind: "variable",
    domain,
    first,
    isUncertain: role === "uncertain",
    certain: certain?.size ? certain : undefined,
  });
}

export function bindFix({ name, indexing, value, span }: StatementOf<"fix">, scope: Scope, draft: Draft): void {
  const target = scope.globals.get(name.text) as { domain: Domain; first: number };
  const loop = compileLoop(
    withSingleMembers(indexing, (text) => scope.globals.get(text)?.kind === "param"),
    scope,
  );
  const domain = loop.domain();
  const held = compileNumber(value, loop.scope);
  let count = 0;
  loop.run(() => {
    const subscripts = subscriptsAt(domain, count);
    const position =
      subscripts.length === domainArity(target.domain) ? positionInDomain(target.domain, subscripts) : -1;
    if (position < 0)
      fail(span, `There is no ${subscripted(name.text, subscripts)} to fix.`, suggestMember(target.domain, subscripts));
    const index = target.first + position;
    const fault = draft.fixed.has(index)
      ? `${nameOf(draft.variables, index)} is fixed twice.`
      : fixFault(draft.variables, index, held());
    if (fault) fail(value.span, fault);
    draft.fixed.set(index, held());
    count += 1;
  });
}
