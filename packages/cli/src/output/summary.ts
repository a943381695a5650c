import { plural, printable } from "@irop/dsl";
import type { Model } from "@irop/model";
import {
  aligned,
  comparisons,
  coverName,
  headline,
  proofLines,
  type TextTable,
  tablesOf,
  wrapped,
} from "@irop/present";
import type { Result } from "@irop/runtime";

const MOST_ROWS = 12;

export const tableLines = ({ title, rows, omitted, note }: TextTable): string[] => [
  printable(title),
  ...aligned(rows).filter((line) => line !== ""),
  ...(omitted > 0 ? [`  … and ${plural(omitted, "more", "more")}; --json has them all`] : []),
  ...(note ? wrapped(note, "  ") : []),
];

export function summary(result: Result, model: Model): string {
  const { status, cover, backend, solves, seconds } = result;
  const tables = Object.values(tablesOf(result, model, MOST_ROWS))
    .flatMap((table) => table ?? [])
    .map(tableLines);
  const blocks = [
    [`${status}: ${headline(result, model)}`, ...comparisons(result, model)].flatMap((line) => wrapped(line)),
    (model.asked ?? []).flatMap((line) => wrapped(line)),
    cover && !cover.lower && cover.kind !== "nominal" ? [`Cover: ${coverName(cover)}`] : [],
    ...tables,
    [
      ...proofLines(result, model).flatMap((line) => wrapped(line)),
      `${backend === "highs" && result.highs?.build === "native" ? "native highs" : backend}, ${plural(solves, "solve")}, ${seconds.toFixed(2)} s`,
    ],
  ];
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join("\n"))
    .join("\n\n")}\n`;
}
