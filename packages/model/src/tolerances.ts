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

/** What rounding can leave of a 0, as a share of the numbers that went into it. */
export const RESIDUE = {
  /** Of 0.1 + 0.2 − 0.3. */
  sum: 2 * Number.EPSILON,
  /** Between a constant and what comes back from its logarithm. */
  logarithm: 32 * Number.EPSILON,
  /** Between the radius of a whole scenario and the one that came from a square root. */
  wholeRadius: 8 * Number.EPSILON,
  /** Of the count of periods in the argument of a sine. */
  phase: 1e-15,
  /** Of an eigenvalue, for each row of a matrix with a unit diagonal, and of an entry of its vector. */
  eigenvalue: 1e-14,
  eigenvector: 1e-15,
  /** Of a squared pivot of a singular covariance. */
  pivot: 1e-13,
  /** Of a law's density. */
  density: 1e-8,
  /** Of a multiplier's term, beside the largest such term. */
  multiplier: 1e-13,
  /** Of a reduced cost that has been repaired: half of what the bound from it allows. */
  reducedCost: ROUNDING / 2,
  /** Between two offsets from ū on one ray. */
  direction: 1e-10,
  /** Of a row that is enclosed on an interval of one number. */
  enclosure: 1e-14,
} as const;

/** No interval is halved below this share of its ends. */
export const FINEST_SPLIT = 64 * Number.EPSILON;

/** How far a root is narrowed down, as a share of itself. */
export const ROOT_ACCURACY = 1e-13;

/** What writing a number in decimals may lose: 2.9999999999 is 3, and data this near to symmetric or flat is so. */
export const WRITTEN_DIGITS = 1e-9;

/** A total of numbers that were rounded afterwards is off by about this share. */
export const ROUNDED_TOTAL = 1e-3;

/** The share of a tail that the search for a box may leave out; the sides go to infinity afterwards where they can. */
export const NEGLECTED_TAIL = 1e-12;

/** The step of a difference quotient at x is share·(floor + |x|). */
export const DIFFERENCE_STEP = { share: 1e-6, floor: 1e-3 } as const;

/** The step into a law's support from an end at which its formula is 0/0: outright from the first, a share from the last. */
export const INTO_SUPPORT = { first: 1e-300, last: 1e-16 } as const;

/** For the lines of a relaxation. */
export const CUTS = {
  /** A node that misses its function by a smaller share is not cut off; nor is a norm that exceeds its chords by less. */
  shortfall: 1e-11,
  normExcess: 1e-9,
  /** A smaller slope is folded into the limit. */
  flatSlope: 1e-10,
  /** A narrower range has no chord. */
  narrowRange: 1e-7,
  /** How far from a pole a tangent is taken. */
  offPole: 1e-6,
  /** An operand that is a smaller share of a norm adds less to it than rounding does. */
  faintOperand: 1e-6,
} as const;

/** For numbers as they are shown. No proof depends on these. */
export const SHOWN = {
  /** What a solver leaves of a 0, beside the other values of its declaration; and the least share that is told from 1. */
  noise: 1e-10,
  /** An implied bound below this is 0. */
  zeroBound: 1e-20,
  /** A smaller number is written with an exponent. */
  plainDigits: 1e-5,
  /** A promise is rounded down, though not by the gap of the search: 1.4999999 is 1.5. */
  nearlyRound: 2e-6,
  /** A smaller standard error, as a share of the value, is not stated. */
  standardError: 5e-5,
  /** Less than the gap of a search with branching is no gain on a curve. */
  flatCurve: 2e-4,
} as const;

/** What a linear solver is asked to keep to, and so the finest relative difference that a search can tell. */
export const SOLVER_TOLERANCE = 1e-9;

/** For the answers of a linear solver. */
export const LINEAR_SOLVES = {
  /** A point that misses a row by a greater share is not worth repairing; one that misses by less than the second is final. */
  repairable: 1e-5,
  settled: PROMISED_SHARE / 10,
  /** The absolute gap of a mixed-integer search, which must not show beside the solver's tolerance. */
  absoluteGap: SOLVER_TOLERANCE / 10,
  /** What a dense tableau rounds to, in one attempt after another. */
  tableau: [1e-12, 1e-10, 1e-8],
} as const;

/** For a local solver. They are finer than a linear solver's, since its point is checked with no repair. */
export const LOCAL_SOLVES = {
  optimality: 1e-10,
  feasibility: 1e-11,
  /** What will do once it stalls. */
  acceptableOptimality: 1e-8,
  acceptableFeasibility: 1e-10,
  /** A smaller gain, or slope, is none. */
  progress: 1e-11,
} as const;

/** For an interior-point solver. */
export const CONIC_SOLVES = {
  gap: 1e-10,
  /** A value this near to its bound is taken to lie on it. */
  dust: 1e-8,
  /** A cone whose multiplier is a smaller share of the largest has slack. */
  idleCone: 1e-8,
  farthest: 1e8,
} as const;

/** The edge of what recourse survives is put where this much excess is left, which the verifier allows; and found this closely. */
export const RECOURSE_EDGE = { excess: SOLVER_TOLERANCE / 2, accuracy: 10 * SOLVER_TOLERANCE } as const;

/** For volumes and probabilities, as shares of the measure or of a length. */
export const MEASURES = {
  /** Of a quadrature over two numbers, and over three, which is nested and so costs far more. */
  plane: 1e-10,
  space: 3e-8,
  /** Of the edge of a set along a sampled ray, and of the ends of its intervals during a search. */
  rayEnd: 1e-9,
  intervalEnd: 1e-10,
  /** An arc of so small an angle is straight. */
  straightArc: 1e-13,
  /** How far samples keep from the faces of the unit cube, where quantiles are infinite. */
  offFace: 1e-15,
  /** The spread that stands for that of a row which no sample moves. */
  leastSpread: 1e-9,
  /** A gain in the logarithm of a sampled measure that is far within its error. */
  sampleNoise: 1e-4,
  /** Of the distance to a most likely point of failure; and how near the directions of two such are, if they are one. */
  designPoint: 1e-8,
  sameDirection: 0.05,
  /** What keeps the logarithm of a measure of 0 finite. */
  least: 1e-300,
} as const;

/** A radius below this cannot be told from 0: it moves a row by only a hundred times the solver's tolerance. */
export const RESOLUTION = 1e-7;

/** What an iterative method leaves when it has converged, and so how near to its limit a row counts as tight. */
export const CONVERGED = 1e-6;

/** The default gaps. Branching closes the last digits far more slowly than cuts do. */
export const DEFAULT_GAPS = { convex: 1e-6, branching: 1e-4 } as const;

/** A value that a result states comes from a search, and is right only to that search's gap. */
export const STATED_WITHIN = 10 * DEFAULT_GAPS.branching;

/** Beside a number this large, the solver's tolerance is lost in rounding, so no search looks further out. */
export const FARTHEST = 1e12;

/** The relative step of a difference quotient, of a function that a quadrature or a sample gives. */
export const MEASURE_STEP = 1e-4;
/** Slopes that the best plan makes equal differ by up to this share, since a gap leaves the plan inexact. */
export const TIED_SLOPES = 1e-4;
/** A margin that is held gives way by this share, so that curved rows leave an inside to search. It is within the promise. */
export const HELD_MARGIN_EASE = PROMISED_SHARE / 5;

/** A radius is checked this share beyond its bound, which the best plan may attain. A bound of 0 is checked at the resolution. */
export const beyondBound = (radius: number): number => radius * (1 + PROMISED_SHARE) || RESOLUTION;
/** The same for the bound on an objective, whose terms have this size. */
export const belowBound = (cost: number, size: number): number =>
  cost - allowedViolation(Math.max(Math.abs(cost), size));
/** A plan that passes a bound by this share refutes it, and is no solver's noise. */
export const CLEARLY_PAST = 1e-5;

// These steer a search, or the words about its answer. No proof depends on them.

/** Where terms cancel, the gap is relative to this share of the largest of them. */
export const CANCELLED = 1e-3;

/** A node that strays counts for this much in branching, even where the duals do not price its envelope. */
export const UNPRICED = 1e-4;

/** The trust region of a sequence of linear programs opens at least this far when the penalty is raised. */
export const FRESH_REACH = 1e-2;

/** A row is tight within this share of its rise over the cover. */
export const TIGHT_OF_RISE = 1e-3;

/** For a solve that only gives another its start. */
export const WARM_UP_GAPS = { convex: 1e-3, branching: 3e-2 };

/** The shares by which an unproven claim is weakened in turn, in search of one that can be proven. */
export const BACK_OFFS = [SOLVER_TOLERANCE, 10 * CONVERGED, 1e-3, 0.03, 0.3, 0.7];

/** A corner is tried this share of the way to the centre, since the corner itself belongs to the next piece too. */
export const INSIDE_CORNER = 1e-3;

/** A row whose coefficients move can be broken by at least this share of its size, whatever its rise. */
export const LEAST_RISE = 1e-3;

/** With whole recourse the worst level lies at the edge of the other rows, so a scenario need break those only this deeply. */
export const EDGE_DEPTH = 1e-3;

/** Slopes cost a little, so that a rule is no steeper than it must be. */
export const SLOPE_COST = 1e-4;

/** For a first look at the rivals of a plan. */
export const ROUGH_RIVAL_GAP = 1e-3;

/** A smaller excess has been lost to underflow. */
export const UNDERFLOW = 1e-200;

/** A cover stays this far short of a pole of the recourse, so that its proof ends. */
export const CLEAR_OF_POLE = 1e-3;

/** Of the edge of a set in a picture, as a share of its distance. */
export const DRAWN_EDGE = 1e-3;
