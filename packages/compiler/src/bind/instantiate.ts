import { type Draft, emptyDraft, withDisjunctions } from "@irop/draft";
import {
  type Diagnostic,
  type Expression,
  fail,
  IropError,
  indexNamesOf,
  MOST_DIAGNOSTICS,
  partsOf,
  refersTo,
  type Statement,
  type StatementOf,
} from "@irop/dsl";
import {
  constant,
  constantOf,
  domainSize,
  type Expr,
  type History,
  loadDistributions,
  type Meter,
  type Model,
  type Objective,
  type Reported,
  variable,
} from "@irop/model";
import { slopesInRows } from "../task/rules.ts";
import { checkAverages } from "./averages.ts";
import { withRankedBudgets } from "./budgets.ts";
import { bindConstraint } from "./constraints.ts";
import { compileLoop, compileMember } from "./data.ts";
import { bindDisjunction } from "./disjunctions.ts";
import { bindFunction } from "./functions.ts";
import type { Given } from "./given-data.ts";
import { checkGivenNames } from "./given-entries.ts";
import { historyFromData, historyFromLaws, historyFromTable } from "./history.ts";
import { Imported } from "./imported.ts";
import { bindParam, bindSet, type DataSources } from "./params.ts";
import { bindQuestion } from "./question.ts";
import { workOutEntries } from "./recursion.ts";
import { type Binding, DRAFT, IMPORT, Scope } from "./scope.ts";
import { compileExpr } from "./symbolic.ts";
import { bindFix, bindVariable } from "./variables.ts";

async function bindLet(statement: StatementOf<"let">, scope: Scope, sources: DataSources): Promise<Binding> {
  const loop = compileLoop(statement.indexing, scope);
  if (loop.scope.isData(statement.value)) return bindParam(statement, scope, sources);
  const domain = loop.domain();
  scope.meter.charge("constraints", domainSize(domain), statement.name.span);
  const name = statement.name.text;
  const values: Expr[] = new Array(domainSize(domain));
  const binding: Binding = { kind: "let", domain, values };
  scope.globals.set(name, binding);
  const value = compileExpr(statement.value, loop.scope);
  const workOut = (at: number): void => {
    values[at] = value();
  };
  let position = 0;
  if (refersTo(statement.value, name))
    workOutEntries(loop, { name, domain, binding, isKnown: (at) => values[at] !== undefined, workOut });
  else loop.run(() => workOut(position++));
  return binding;
}

function bindObjective(
  { name, maximize, value, span }: StatementOf<"objective">,
  scope: Scope,
  count: number,
): Objective {
  const body = compileExpr(value, scope)();
  if (!Number.isFinite(constantOf(body))) fail(value.span, "This objective is infinite.");
  return {
    name: name?.text ?? (count === 0 ? "objective" : `objective${count + 1}`),
    maximize,
    body,
    span: name?.span ?? span,
  };
}

/** The columns of an import must be the first variables, so what is not data waits for it. */
function withImportFirst(statements: readonly Statement[]): Statement[] {
  const at = statements.findIndex(({ kind }) => kind === "import");
  const waiting = new Set<string>();
  const waits = (expression: Expression): boolean =>
    ((expression.kind === "reference" || expression.kind === "call") && waiting.has(expression.name.text)) ||
    partsOf(expression).some(waits);
  const isData = (statement: Statement): boolean => {
    const isFormula = statement.kind === "let" || statement.kind === "function";
    if (statement.kind === "variable" || (isFormula && waits(statement.value))) waiting.add(statement.name.text);
    return ["set", "param", "import"].includes(statement.kind) || (isFormula && !waiting.has(statement.name.text));
  };
  const data = new Set(statements.slice(0, at + 1).filter(isData));
  return [...data, ...statements.filter((statement) => !data.has(statement))];
}

/** A value for a name that the model does not declare goes to the MathProg model that it imports. */
function givenToImport(statements: readonly Statement[], given: ReadonlyMap<string, Given>): Map<string, Given> {
  const file = statements.find((statement) => statement.kind === "import")?.file;
  if (file?.kind !== "string" || !/\.mod(\.gz)?$/i.test(file.value)) return new Map();
  const declared = new Set(
    statements.flatMap((statement) =>
      ["set", "param", "let", "variable"].includes(statement.kind) && "name" in statement
        ? (statement.name?.text ?? [])
        : [],
    ),
  );
  return new Map([...given].filter(([key]) => !declared.has(key.split("[")[0].trim())));
}

function reportedBy(statements: readonly Statement[], scope: Scope): Reported[] {
  const names = new Set(
    statements.flatMap((statement) => (statement.kind === "report" ? statement.names.map(({ text }) => text) : [])),
  );
  return [...names].map((name) => {
    const binding = scope.globals.get(name) as Binding & { kind: "let" | "variable" | "param" };
    const { indexing } = statements.find(
      (other) => (other.kind === "let" || other.kind === "variable") && other.name.text === name,
    ) as StatementOf<"let">;
    const bodyAt = (_: unknown, k: number): Expr =>
      binding.kind === "let"
        ? binding.values[k]
        : binding.kind === "param"
          ? constant(binding.numbers[k])
          : variable(binding.first + k);
    return {
      name,
      domain: binding.domain,
      indexNames: indexNamesOf(indexing),
      bodies: Array.from({ length: domainSize(binding.domain) }, bodyAt),
    };
  });
}

export async function bindHistory(
  statements: readonly Statement[],
  scope: Scope,
  draft: Draft,
  { history, readTable, sampleHistory }: DataSources,
): Promise<History | undefined> {
  const written = statements.find((statement) => statement.kind === "history");
  const file = history ?? (written?.file && String(compileMember(written.file, scope)()));
  const indexed = statements
    .filter((statement) => statement.kind === "variable")
    .filter(({ role, indexing }) => role === "uncertain" && indexing.indices.length > 0);
  if (file !== undefined)
    return historyFromTable(
      file,
      history === undefined ? written?.file?.span : undefined,
      draft,
      readTable,
      scope.meter,
      new Map(indexed.map(({ name, indexing }) => [name.text, indexing])),
    );
  if (written?.sample) return historyFromLaws(written.sample, scope, draft, sampleHistory);
  return written && historyFromData(written, scope, draft);
}

const DECLARING: readonly Statement["kind"][] = ["set", "param", "let", "function", "variable", "import", "objective"];

/** Binds checked statements to their data, one at a time and in its `order`. */
export class Binder {
  readonly scope: Scope;
  readonly draft = emptyDraft();
  readonly order: readonly Statement[];
  private readonly objectives: Objective[] = [];
  private imported: Imported | undefined;
  private readonly givenToImport: ReadonlyMap<string, Given>;

  constructor(
    private readonly statements: readonly Statement[],
    private readonly sources: DataSources,
    meter: Meter,
  ) {
    this.givenToImport = givenToImport(statements, sources.given);
    checkGivenNames(statements, new Map([...sources.given].filter(([key]) => !this.givenToImport.has(key))));
    this.scope = new Scope(meter, new Map([[DRAFT, { kind: "draft", draft: this.draft }]]));
    this.order = withImportFirst(statements);
  }

  /** Returns the statement's faults. */
  async bind(statement: Statement): Promise<readonly Diagnostic[]> {
    try {
      await this.bindStatement(statement);
      return [];
    } catch (error) {
      if (!(error instanceof IropError)) throw error;
      return error.diagnostics;
    }
  }

  private async bindStatement(statement: Statement): Promise<unknown> {
    const { scope, draft, objectives, sources } = this;
    const { globals } = scope;
    switch (statement.kind) {
      case "set":
        return globals.set(statement.name.text, await bindSet(statement, scope, sources));
      case "param":
        return globals.set(statement.name.text, await bindParam(statement, scope, sources));
      case "let":
        return globals.set(statement.name.text, await bindLet(statement, scope, sources));
      case "function":
        return globals.set(statement.name.text, bindFunction(statement, scope));
      case "variable":
        if (statement.attributes.some(({ kind }) => kind === "distribution")) await loadDistributions();
        return bindVariable(statement, scope, draft);
      case "fix":
        return bindFix(statement, scope, draft);
      case "constraint":
        return statement.premise || statement.comparison.kind === "or"
          ? bindDisjunction(statement, scope)
          : bindConstraint(statement, scope, draft.constraints);
      case "objective":
        return objectives.push(bindObjective(statement, scope, objectives.length));
      case "import": {
        const [own, ...data] = [statement.file, ...statement.data].map((file) => ({
          text: String(compileMember(file, scope)()),
          span: file.span,
        }));
        const file = await sources.readSolverFile(own, data, this.givenToImport);
        this.imported = new Imported(file, draft);
        return globals.set(IMPORT, { kind: "import", compileColumn: this.imported.compileColumn });
      }
      case "adjust":
        return this.imported?.adjust(statement, scope);
      case "multiply":
      case "shift":
        return this.imported?.change(statement, scope);
      case "fixColumn":
        return this.imported?.fix(statement, scope);
      default:
        return undefined;
    }
  }

  /** Once every statement is bound without a fault. */
  async finish(name: string): Promise<Model> {
    const { statements, sources, scope, draft, objectives } = this;
    const file = this.imported?.finish(statements, sources.sense, objectives, scope);
    const reported = reportedBy(statements, scope);
    const history = await bindHistory(statements, scope, draft, sources);
    const { polylines: _, disjunctions: __, ...declared } = draft;
    const body = {
      ...declared,
      ...file,
      name,
      objectives: [...(file?.objectives ?? []), ...objectives],
      warnings: [...(file?.warnings ?? [])],
      history: history && (sources.withhold?.(history) ?? history),
      reported: reported.length > 0 ? reported : undefined,
    };
    const asking = file && objectives.length === 0 ? withRankedBudgets(statements, file.objectives) : statements;
    const model = withDisjunctions(bindQuestion(body, asking, scope, sources.checksOnly), draft);
    checkAverages(model, scope.meter, sources.checksOnly);
    scope.meter.charge("coefficients", slopesInRows(model), undefined, "With its rules written out, the model");
    return model;
  }
}

export async function instantiate(
  name: string,
  statements: readonly Statement[],
  sources: DataSources,
  meter: Meter,
): Promise<Model> {
  const binder = new Binder(statements, sources, meter);
  const diagnostics: Diagnostic[] = [];
  for (const statement of binder.order) {
    const faults = await binder.bind(statement);
    diagnostics.push(...faults);
    // Nothing refers to the other statements, so those after them can still be checked.
    if (faults.length > 0 && (DECLARING.includes(statement.kind) || meter.exceeded)) break;
  }
  if (diagnostics.length > 0) throw new IropError(diagnostics.slice(0, MOST_DIAGNOSTICS));
  return binder.finish(name);
}
