/** A model on its way to another thread. Cloning an object and two array views for each row would take longer than reading the file. */
import type { Span } from "@irop/dsl";
import type { Model } from "@irop/model";

type Constraint = Model["constraints"][number];

export interface PackedModel extends Omit<Model, "constraints"> {
  /** For a flat sum with nothing else to it, only the row's name. The arrays below have an entry, or a run, for each of those. */
  readonly rows: readonly (Constraint | string)[];
  readonly ends: Int32Array;
  readonly constants: Float64Array;
  readonly marks: Uint8Array;
  /** The span of the rows from each of these on. */
  readonly spans: ReadonlyMap<number, Span | undefined>;
  readonly columns: Int32Array;
  readonly partners: Int32Array;
  readonly weights: Float64Array;
}

const [EQUALITY, HAS_PARTNERS] = [1, 2];
const NONE: readonly never[] = [];

const flatBodyOf = ({ body, side, exact, isDefinition }: Constraint) =>
  body.op === "sum" && body.terms.length === 0 && !side && !exact && !isDefinition ? body : undefined;

export function packed({ constraints, ...rest }: Model): PackedModel {
  const count = constraints.length;
  const [ends, constants, marks] = [new Int32Array(count), new Float64Array(count), new Uint8Array(count)];
  let [size, pairs] = [0, 0];
  for (const row of constraints) {
    size += flatBodyOf(row)?.weights.length ?? 0;
    if (flatBodyOf(row)?.partners) pairs = size;
  }
  const [columns, partners, weights] = [new Int32Array(size), new Int32Array(pairs), new Float64Array(size)];
  const spans = new Map<number, Span | undefined>();
  let end = 0;
  const rows = constraints.map((row, k) => {
    const body = flatBodyOf(row);
    if (row.span !== constraints[k - 1]?.span) spans.set(k, row.span);
    if (body) {
      columns.set(body.variables, end);
      weights.set(body.weights, end);
      if (body.partners) partners.set(body.partners, end);
      constants[k] = body.constant;
      marks[k] = (row.equality ? EQUALITY : 0) | (body.partners ? HAS_PARTNERS : 0);
      end += body.weights.length;
    }
    ends[k] = end;
    return body ? row.name : row;
  });
  return { ...rest, rows, ends, constants, marks, spans, columns, partners, weights };
}

export function unpacked({
  rows,
  ends,
  constants,
  marks,
  spans,
  columns,
  partners,
  weights,
  ...rest
}: PackedModel): Model {
  let span: Span | undefined;
  const constraints = rows.map((name, k): Constraint => {
    if (spans.has(k)) span = spans.get(k);
    if (typeof name !== "string") return name;
    const first = k === 0 ? 0 : ends[k - 1];
    return {
      name,
      body: {
        op: "sum",
        constant: constants[k],
        variables: columns.subarray(first, ends[k]),
        partners: marks[k] & HAS_PARTNERS ? partners.subarray(first, ends[k]) : undefined,
        weights: weights.subarray(first, ends[k]),
        terms: NONE,
        factors: NONE,
      },
      equality: (marks[k] & EQUALITY) !== 0,
      span,
    };
  });
  return { ...rest, constraints };
}
