import { Meter } from "@irop/model";
import { scenarioText, shown, wrapped } from "@irop/present";
import { checkResult, readJsonObject, type Verification } from "@irop/runtime";
import { print, warn } from "../output/terminal.ts";
import { type Flags, invocationOf } from "./flags.ts";

function sentence(verification: Verification): string {
  if (verification.verdict === "proven")
    return "proven: The decisions meet every constraint and limit in every scenario of the cover.";
  if (verification.verdict === "undecided")
    return `undecided: No proof and no counterexample was found, for ${verification.reason}.`;
  const { constraint, violation } = verification;
  const where = scenarioText(verification, 12);
  return `refuted: "${constraint}" ${violation === "inf" ? "has no finite value" : `is broken by ${shown(violation)}`}${where === "" ? "" : ` when ${where}`}.`;
}

function boundSentences({ bound, boundReason }: Verification): string[] {
  if (bound === "checked") return ["The bound is checked: no decision does better than that bound."];
  if (boundReason === undefined) return [];
  return [`The bound ${bound === "refuted" ? "is refuted" : "was not checked"}: ${boundReason}.`];
}

export async function run(file: string, flags: Flags): Promise<number> {
  const origin = flags.result as string;
  const job = await (await invocationOf(file, { ...flags, checksOnly: true })).jobAt();
  const stored = await readJsonObject(origin, { meter: new Meter(flags.raiseLimits), encoding: flags.encoding, warn });
  const verification = await checkResult(job, stored, origin);
  const lines = [sentence(verification), ...boundSentences(verification)].flatMap((line) => wrapped(line));
  await print(`${flags.json ? JSON.stringify(verification, null, 2) : lines.join("\n")}\n`);
  return verification.verdict === "proven" && verification.bound !== "refuted" ? 0 : 1;
}
