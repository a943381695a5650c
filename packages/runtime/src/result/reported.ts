import { entryName, evaluate, type Model, type Point } from "@irop/model";
import type { Result } from "./result.ts";

export const reportedAt = ({ reported }: Model, point: Point): Result["reported"] =>
  reported &&
  Object.fromEntries(
    reported.flatMap(({ name, domain, bodies }) =>
      bodies.map((body, k) => [entryName(name, domain, k), orNull(evaluate(body, point))]),
    ),
  );

export const orNull = (value: number | undefined): number | null =>
  value !== undefined && Number.isFinite(value) ? value + 0 : null;
