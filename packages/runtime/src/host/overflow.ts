import { fail } from "@irop/dsl";

/** A chain of thousands of lets can nest deeper than the stack, though each line is shallow. */
export function refuseOverflow(error: unknown): never {
  if (!(error instanceof RangeError)) throw error;
  const isDeep = error.message.includes("call stack");
  return fail(
    undefined,
    isDeep
      ? "The model's expressions are nested too deeply, through its lets."
      : "The model is too large for the memory that Node has.",
    isDeep ? "Make some of the lets variables, with equalities." : undefined,
  );
}
