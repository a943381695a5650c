/** `table … IN "CSV"`. */

import { didYouMean, fail, listed, type Name, plural, type Span } from "@irop/dsl";
import type { Member } from "@irop/model";
import { type Context, Scope } from "../compile/scope.ts";
import { DeclaredParam } from "../declarations/param.ts";
import type { StatementOf } from "../syntax/tree.ts";
import { asText, memberIn } from "../values/symbols.ts";
import { addMember, keySetNamed, valuedNamed, valueFor } from "./targets.ts";

export interface CsvRecord {
  readonly cells: readonly string[];
  /** Whether each cell is in quotes, which makes it a text. */
  readonly quoted: readonly boolean[];
  readonly span: Span;
}

/** The header, and then the rows. */
export type CsvReader = (file: Name) => Promise<readonly CsvRecord[]>;

export function compileTable(
  { name, operands, set, keys, fields }: StatementOf<"table">,
  context: Context,
): (read: CsvReader) => Promise<void> {
  const scope = new Scope(context);
  const texts = operands.map((operand) => scope.data(scope.term(operand), "The name of a file"));
  const targets = fields.map(({ param }) => valuedNamed(param, context));
  const odd = targets.findIndex(({ entries }) => entries.arity !== keys.length);
  if (odd >= 0)
    fail(
      fields[odd].param.span,
      `"${targets[odd].name}" takes ${plural(targets[odd].entries.arity, "subscript")}, but the table has ${keys.length}.`,
    );
  return async (read) => {
    const [driver, file] = texts.map(({ member, span }) => ({ text: asText(member()), span }));
    if (driver.text !== "CSV")
      fail(
        driver.span,
        `irop reads tables only with the driver "CSV", and not "${driver.text}".`,
        "Export the table as CSV.",
      );
    const [header, ...records] = await read(file ?? fail(name.span, "This table names no file."));
    const names = header?.cells.map((cell) => cell.trim()) ?? fail(file.span, `${file.text} is empty.`);
    const reader = ({ text, span }: Name): ((record: CsvRecord, number: number) => Member) => {
      const column = names.indexOf(text);
      if (column < 0 && text === "RECNO") return (_, number) => number;
      if (column < 0)
        fail(
          span,
          `${file.text} has no field "${text}".`,
          didYouMean(text, names) ??
            `Its fields, which commas must part, are ${listed(names.map((own) => `"${own}"`))}.`,
        );
      if (names.lastIndexOf(text) > column) fail(header.span, `The field "${text}" comes twice.`);
      return ({ cells, quoted, span: place }) => {
        if (cells[column].trim() === "") fail(place, `The field "${text}" is empty in this row.`);
        const member = quoted[column] ? cells[column] : memberIn(cells[column]);
        return typeof member === "string"
          ? member.normalize("NFC")
          : Number.isFinite(member)
            ? member
            : fail(place, `The field "${text}" is too large.`);
      };
    };
    const [subscripts, values] = [keys.map(reader), fields.map(({ field }) => reader(field))];
    const tuples = set && keySetNamed(set, keys.length, context);
    for (const [k, record] of records.entries()) {
      if (record.cells.length !== names.length)
        fail(record.span, `This row has ${plural(record.cells.length, "field")}, but the header has ${names.length}.`);
      const key = subscripts.map((subscript) => context.symbols.codeOf(subscript(record, k + 1)));
      if (tuples) addMember(tuples, key, record.span, context);
      for (const [at, target] of targets.entries()) {
        const value = values[at](record, k + 1);
        const needsNumber = typeof value === "string" && !(target instanceof DeclaredParam && target.isSymbolic);
        target.supplied.put(key, needsNumber ? valueFor(target, memberIn(value.trim())) : value, record.span);
      }
    }
  };
}
