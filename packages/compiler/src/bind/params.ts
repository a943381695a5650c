import {
  type Expression,
  fail,
  type Name,
  plural,
  refersTo,
  type StatementOf,
  tableArguments,
  textOf,
} from "@irop/dsl";
import type { SolverFile } from "@irop/formats";
import {
  type Domain,
  domainArity,
  domainSize,
  entryName,
  type FileFlags,
  type History,
  type IndexSet,
  type Member,
  positionIn,
  suggestMember,
} from "@irop/model";
import { compileLoop, compileMember, compileSet } from "./data.ts";
import { fillFromGiven, type Given, refuse, setsFromGiven, store } from "./given-data.ts";
import { givenEntries } from "./given-entries.ts";
import type { HistorySampler } from "./history.ts";
import { workOutEntries } from "./recursion.ts";
import { type Binding, type Param, quoted, type Scope } from "./scope.ts";
import { fillFromTable, setsFromTable, type TableReader } from "./tables.ts";

/** A MathProg model may come with files of data, and with values for its own sets and params. */
export type SolverFileReader = (
  file: Name,
  data: readonly Name[],
  given: ReadonlyMap<string, Given>,
) => Promise<SolverFile>;

export interface DataSources {
  /** By the name of a set or a param. It replaces the value in the text. */
  readonly given: ReadonlyMap<string, Given>;
  readonly readTable: TableReader;
  readonly readSolverFile: SolverFileReader;
  readonly sampleHistory: HistorySampler;
  /** A table that takes the place of the model's own history, and the sense that overrules an imported file's. */
  readonly history?: string;
  readonly sense?: FileFlags["sense"];
  /** Takes the rows that the model is not to see out of its history, before a cover learns from it. */
  readonly withhold?: (history: History) => History;
  /** Set when a result is only to be checked, so that the model needs no budget. */
  readonly checksOnly?: boolean;
}

export async function bindSet(
  { name, indexing, value }: StatementOf<"set">,
  scope: Scope,
  sources: DataSources,
): Promise<Binding> {
  const loop = compileLoop(indexing, scope);
  const domain = loop.domain();
  scope.meter.charge("data", domainSize(domain), name.span);
  const given = sources.given.get(name.text);
  if (given) return { kind: "set", domain, sets: setsFromGiven(name.text, domain, given, scope.meter) };
  if (value === undefined)
    fail(name.span, `The set "${name.text}" has no members.`, "Give them here with =, or in a --data file.");
  const operands = tableArguments(value);
  if (operands)
    return {
      kind: "set",
      domain,
      sets: await setsFromTable(name.text, domain, { operands, span: value.span, scope, ...sources }),
    };
  const [members, sets] = [compileSet(value, loop.scope), [] as IndexSet[]];
  loop.run(() => {
    sets.push(members());
    if (domain.length > 0 && sets[sets.length - 1].kind === "listed")
      scope.meter.charge("data", sets[sets.length - 1].size, name.span);
  });
  return { kind: "set", domain, sets };
}

/** The entries of a nested list, in the order of the domain. One flat list of them all is taken too. */
function entriesOf(list: Expression, domain: Domain, level = 0): readonly Expression[] {
  if (level === domain.length)
    return list.kind === "list" ? fail(list.span, "A number must stand here, not a list.") : [list];
  const wanted = plural(domain[level].size, level + 1 < domain.length ? "row" : "value");
  if (list.kind !== "list") return fail(list.span, `A list of ${wanted} must stand here.`);
  const { operands } = list;
  if (level === 0 && operands.length === domainSize(domain) && operands.every(({ kind }) => kind !== "list"))
    return operands;
  if (operands.length !== domain[level].size) fail(list.span, `This list needs ${wanted}, but has ${operands.length}.`);
  return operands.flatMap((entry) => entriesOf(entry, domain, level + 1));
}

function refuseAbsent(
  { name, value }: StatementOf<"param" | "let">,
  domain: Domain,
  absent: number,
  scope: Scope,
  given: Given | undefined,
): never {
  const operands = tableArguments(value);
  const message = `${entryName(name.text, domain, absent)} has no value`;
  const orDefault = 'Add it, or add ", default 0" to the param.';
  if (given) refuse(given, `${message}.`, orDefault);
  if (value && operands)
    fail(
      value.span,
      `${message}: ${compileMember(operands[0], scope)()} has no ${operands.length > domainArity(domain) + 1 ? "row" : "cell"} for it.`,
      orDefault,
    );
  return fail(
    name.span,
    `${message}.`,
    `Give it here with =, or with ${domain.length === 0 ? `--set ${name.text}=…` : "--data"}.`,
  );
}

export async function bindParam(
  statement: StatementOf<"param" | "let">,
  scope: Scope,
  sources: DataSources,
): Promise<Param> {
  const { name, value } = statement;
  const loop = compileLoop(statement.indexing, scope);
  const domain = loop.domain();
  scope.meter.charge("data", domainSize(domain), name.span);
  const param: Param = {
    kind: "param",
    domain,
    numbers: new Float64Array(domainSize(domain)).fill(Number.NaN),
    texts: new Map(),
    origin: sources.given.get(name.text)?.origin,
  };
  const isAbsent = (position: number): boolean => Number.isNaN(param.numbers[position]) && !param.texts.has(position);
  const fillAbsent = (expression: Expression): void => {
    const member = compileMember(expression, loop.scope);
    let position = 0;
    loop.run(() => {
      if (isAbsent(position)) store(param, position, member());
      position += 1;
    });
  };

  const [fallback] = statement.kind === "param" ? statement.attributes : [];
  const within = statement.kind === "param" ? statement.within : undefined;
  const allowed: IndexSet[] = [];
  const members = within && compileSet(within, loop.scope);
  if (members) loop.run(() => allowed.push(members()));
  const memberFault = (position: number, member: Member): [string, string?] | undefined =>
    within && positionIn(allowed[position], [member]) < 0
      ? [
          `${entryName(name.text, domain, position)} is ${quoted(member)}, which is not in ${textOf(within.span)}.`,
          suggestMember([allowed[position]], [member]),
        ]
      : undefined;
  const given = sources.given.get(name.text);
  const operands = tableArguments(value);
  if (given) fillFromGiven(name.text, param, given);
  else if (value && operands)
    await fillFromTable(
      name.text,
      param,
      { operands, span: value.span, scope, ...sources },
      { hasDefault: fallback !== undefined, memberFault: within && memberFault },
    );
  else if (value?.kind === "list")
    for (const [k, entry] of entriesOf(value, domain).entries()) store(param, k, compileMember(entry, scope)());
  const entries = givenEntries(name.text, domain, sources.given);
  for (const [position, entry] of entries) {
    if (typeof entry.value === "string" && !within && param.texts.size === 0 && param.numbers.some(Number.isFinite))
      refuse(entry, `${entryName(name.text, domain, position)} must be a number, but is ${quoted(entry.value)}.`);
    store(param, position, entry.value);
  }
  const formula = !given && !operands && value?.kind !== "list" ? value : undefined;
  if (formula && refersTo(formula, name.text)) {
    // Its references must see that they may have to wait.
    param.want = () => undefined;
    scope.globals.set(name.text, param);
    const member = compileMember(formula, loop.scope);
    workOutEntries(loop, {
      name: name.text,
      domain,
      binding: param,
      isKnown: (at) => !isAbsent(at),
      workOut: (at) => store(param, at, member()),
    });
  } else if (formula) fillAbsent(formula);
  if (fallback?.kind === "default") fillAbsent(fallback.value);

  const absent = param.numbers.findIndex((_, position) => isAbsent(position));
  for (const position of absent < 0 ? allowed.keys() : []) {
    const fault = memberFault(position, param.texts.get(position) ?? param.numbers[position]);
    const source = entries.get(position) ?? given;
    if (fault && source) refuse(source, ...fault);
    if (fault) fail((value ?? name).span, ...fault);
  }
  return absent < 0 ? param : refuseAbsent(statement, domain, absent, scope, given);
}
