/** The form that stands in place of the editor for an MPS or LP file. */

import type { Overview } from "@irop/formats";
import { overviewTables, tableSection } from "@irop/present";
import { byId, showSections } from "./dom.ts";
import type { Asking } from "./project.ts";

const form = byId<HTMLFormElement>("asking");
const fields = (): HTMLInputElement[] =>
  [...form.elements].filter((field) => (field as HTMLInputElement).name) as HTMLInputElement[];

export function firstAsking({
  start: { uncertain = [], rows = [], recourse = [], together = false },
  rows: groups,
}: Overview): Asking {
  const [cost, matrix, rhs] = ["cost", "matrix", "rhs"].map((kind) => uncertain.includes(kind));
  // Spaces part the patterns, and "?" matches one as well.
  const listOf = (patterns: readonly string[]): string =>
    patterns.map((pattern) => pattern.replace(/\s/g, "?")).join(" ");
  const budget = groups.some(({ senses }) => senses.includes("objective")) ? "2%" : "";
  return {
    cost,
    matrix,
    rhs,
    together,
    rows: listOf(rows),
    columns: "",
    recourse: listOf(recourse),
    keep: "",
    sense: "",
    budget,
    cover: "ball(inf)",
  };
}

export function showAsking(asking: Asking, overview: Overview): void {
  for (const field of fields()) {
    const value = asking[field.name as keyof Asking];
    if (field.type === "checkbox") field.checked = Boolean(value);
    else field.value = String(value ?? "");
  }
  showSections(byId("overview"), overviewTables(overview).map(tableSection));
}

export function onAsking(take: (asking: Asking) => void): void {
  form.oninput = () =>
    take(
      Object.fromEntries(
        fields().map((field) => [field.name, field.type === "checkbox" ? field.checked : field.value.trim()]),
      ) as unknown as Asking,
    );
}
