/**
 * The tolerances of the verifier and the searches. Each is a share of a row's largest term, or applies after the
 * problem has been brought to units near 1; only the promised floor is in the user's units.
 */

/** The promise to the user: a constraint is met when its violation is at most this share of its largest term, */
export const PROMISED_SHARE = 1e-7;
/** or this much outright, for a row whose terms all vanish. */
export const PROMISED_FLOOR = 1e-9;

export const allowedViolation = (largestTerm: number): number => Math.max(PROMISED_SHARE * largestTerm, PROMISED_FLOOR);

/** What the rounding of a long sum, or of a factorisation, can leave. Nothing more may be spent on merit. */
export const ROUNDING = 1e-12;

/** What the rounding of a few terms can leave, however large they are. */
export const LAST_BITS = 16 * Number.EPSILON;

/** What a linear solver is asked to keep to, and so the finest relative difference that a search can tell. */
export const SOLVER_TOLERANCE = 1e-9;

/** A radius below this cannot be told from 0: it moves a row by only a hundred times the solver's tolerance. */
export const RESOLUTION = 1e-7;

/** What an iterative method leaves when it has converged, and so how near to its limit a row counts as tight. */
export const CONVERGED = 1e-6;

/** The default gaps. Branching closes the last digits far more slowly than cuts do. */
export const DEFAULT_GAPS = { convex: 1e-6, branching: 1e-4 } as const;

/** Beside a number this large, the solver's tolerance is lost in rounding, so no search looks further out. */
export const FARTHEST = 1e12;
