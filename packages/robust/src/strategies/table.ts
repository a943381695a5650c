/** Every method, in the order in which it is tried. A solve, `explain` and `compile` all read this table. */

import type { Task } from "@irop/compiler";
import { anySet } from "../reformulations/any-set.ts";
import { certainModel } from "../reformulations/certain-model.ts";
import { elimination } from "../reformulations/elimination.ts";
import { geometricProgram } from "../reformulations/geometric-program.ts";
import { minimax } from "../reformulations/minimax.ts";
import { worstCorner } from "../reformulations/worst-corner.ts";
import { type Agenda, agendaFor, reformulatedBy, solverFor } from "../solve/solve.ts";
import { only, type Solve, type Table, unlessAdjusting } from "../solve/strategy.ts";
import { localSearch } from "./estimate/local-search.ts";
import { sampledRows } from "./estimate/sampled-rows.ts";
import { tailSearch } from "./estimate/tail-search.ts";
import { inNeighbourhoods, unlessManyIntegers } from "./exchange/neighbourhoods.ts";
import { oneProgram } from "./exchange/one-program.ts";
import { radiusSearch } from "./exchange/radius-search.ts";
import { spatial } from "./exchange/spatial.ts";
import { kataoka } from "./kataoka.ts";
import { priceSearch } from "./prices/price-search.ts";
import { clearedDivisors, dinkelbach } from "./ratios/fractional.ts";
import { constantRules } from "./rules/constant-rules.ts";
import { matchedEqualities } from "./rules/matched-equalities.ts";
import { freeSlopes, rulesForCandidate, rulesWithPlan, unlessRound } from "./rules/recourse-rules.ts";
import { fromStart } from "./seed/from-start.ts";
import { heldStart } from "./seed/held-start.ts";
import { logarithmicStart } from "./seed/logarithmic-start.ts";
import { byWolfeDual } from "./seed/wolfe-dual.ts";
import { zeroRadius } from "./seed/zero-radius.ts";
import { ceilingSearch } from "./service/probability.ts";
import { alternatingRows, serviceProgram } from "./service/rows.ts";
import { backOff } from "./settle/back-off.ts";
import { finishProof } from "./settle/finish-proof.ts";
import { ownRadius } from "./settle/own-radius.ts";
import { zeroVolume } from "./settle/zero-volume.ts";
import { hittingSets } from "./share/hitting-sets.ts";
import { replayStart } from "./share/replay-oracle.ts";
import { reweighting } from "./share/reweighting.ts";
import { inBatches, wholeHistory } from "./share/scenario-program.ts";
import { uncutRanges } from "./uncut-ranges.ts";
import { wholeRadius } from "./whole-radius.ts";

const EXCHANGE = [oneProgram, radiusSearch, spatial];
const RECOURSE_RULES = [rulesForCandidate, rulesWithPlan];

export const TABLE: Table = {
  reformulations: [certainModel, elimination, worstCorner, minimax, anySet, geometricProgram],
  seed: [heldStart, zeroRadius, byWolfeDual, logarithmicStart, fromStart, replayStart],
  // With recourse the exact method is often quick, and where it is not, it leaves a candidate for rules to prove.
  probe: only(unlessAdjusting, EXCHANGE),
  restrict: [finishProof, matchedEqualities, constantRules, ...RECOURSE_RULES, reweighting, alternatingRows],
  exact: [
    uncutRanges,
    priceSearch,
    clearedDivisors,
    dinkelbach,
    ...EXCHANGE,
    wholeRadius,
    wholeHistory,
    hittingSets,
    inBatches,
    serviceProgram,
    kataoka,
    localSearch,
    tailSearch,
    sampledRows,
    ceilingSearch,
  ],
  improve: [
    ...only(unlessRound, RECOURSE_RULES),
    freeSlopes,
    ...only((task) => unlessAdjusting(task) ?? unlessRound(task), EXCHANGE),
  ],
  polish: [inNeighbourhoods(EXCHANGE), ...only(unlessManyIntegers, EXCHANGE)],
  settle: [backOff, ownRadius, zeroVolume],
};

export const solveTask: Solve = solverFor(TABLE);

export const agendaOf = (task: Task): Agenda => agendaFor(TABLE, task, "export");

export const reformulated = (task: Task): Task => reformulatedBy(TABLE, task, "solve").task;
