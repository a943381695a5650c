/** Five planning jobs from different trades, each with a seeded source of scenarios. The data is invented. */

export interface Noise {
  uniform(): number;
  normal(): number;
}

export interface PlanningJob {
  readonly name: string;
  readonly budget: string;
  /** The members of the set `K`, which indexes the uncertain `u`. The model may use `forecast[K]`. */
  readonly members: readonly string[];
  /** Without its sets of uncertain parameters, its history and its question. */
  readonly model: string;
  /** The values of `u` in one week. */
  scenario(week: number, noise: Noise): number[];
}

/** With a mean of 1. */
const lognormal = (spread: number, z: number): number => Math.exp(spread * z - spread ** 2 / 2);
/** 1 in the first week of the year, and −1 half a year on. */
const winter = (week: number): number => Math.cos((2 * Math.PI * week) / 52);
const logistic = (z: number): number => 1 / (1 + Math.exp(-z));
const quoted = (members: readonly string[]): string => `{${members.map((member) => `"${member}"`).join(", ")}}`;
const pairs = (first: readonly string[], second: readonly string[]): string[] =>
  first.flatMap((one) => second.map((other) => `${one} ${other}`));
/** Names the entries of `u` by two subscripts. */
const grid = (name: string, rows: readonly string[], columns: readonly string[]): string =>
  `param ${name}[1..${rows.length}, 1..${columns.length}] in K = [${pairs(rows, columns)
    .map((member) => `"${member}"`)
    .join(", ")}];`;

function poisson(mean: number, { uniform }: Noise): number {
  let count = 0;
  const wait = (): number => -Math.log(1 - uniform());
  for (let time = wait(); time < mean; time += wait()) count += 1;
  return count;
}

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const SHIFTS = ["early", "late", "night"];

/** Poisson arrivals, whose rate has a winter peak and a factor that is common to the week. */
const hospital: PlanningJob = {
  name: "hospital rota",
  budget: "55%",
  members: pairs(DAYS, SHIFTS),
  model: `${grid("at", DAYS, SHIFTS)}
    param pay[1..3] = [240, 260, 330];
    var nurses[1..7, 1..3] >= 0, integer;
    var long_days[1..7] in [0, 4], integer;
    minimize cost: sum(pay[s] * nurses[d, s] for d in 1..7, s in 1..3) + sum(450 * long_days[d] for d in 1..7);
    subject to care[d in 1..7, s in 1..3]: 6 * nurses[d, s] + (if s < 3 then 6 else 0) * long_days[d] >= u[at[d, s]];`,
  scenario(week, noise) {
    const level = (1 + 0.1 * winter(week)) * lognormal(0.06, noise.normal());
    const [byDay, byShift] = [
      [1.15, 1, 0.97, 0.97, 1, 1.05, 1.05],
      [110, 85, 28],
    ];
    return byDay.flatMap((day) => byShift.map((shift) => poisson(level * day * shift, noise)));
  },
};

const FEEDS = ["maize", "barley", "soya", "rapeseed", "fishmeal", "bran"];
const NUTRIENTS = ["protein", "energy", "fibre"];

/** A wet lot is short of every nutrient, the cereals share a harvest, and by-products vary most. */
const feedMill: PlanningJob = {
  name: "feed mill",
  budget: "8%",
  members: pairs(FEEDS, NUTRIENTS),
  model: `${grid("at", FEEDS, NUTRIENTS)}
    param price[1..6] = [210, 190, 430, 290, 1250, 150];
    var share[1..6] in [0, 0.6];
    let content[n in 1..3] = sum(u[at[f, n]] * share[f] for f in 1..6);
    minimize cost: sum(price[f] * share[f] for f in 1..6);
    subject to whole: sum(share[f] for f in 1..6) == 1;
    subject to protein: content[1] >= 18;
    subject to energy: content[2] >= 12;
    subject to fibre: content[3] <= 6.5;`,
  scenario(week, { normal }) {
    const assay = [
      [8.5, 14.2, 2.3],
      [11, 12.7, 4.8],
      [46, 13.4, 4.5],
      [34, 11, 12],
      [65, 14.5, 0.5],
      [15.5, 9.5, 10],
    ];
    const [spreadOfFeed, spreadOfNutrient] = [
      [1, 1.3, 0.5, 1.2, 1, 1.8],
      [0.05, 0.015, 0.1],
    ];
    const harvest = normal();
    return assay.flatMap((contents, f) => {
      const dry = 1.012 - 0.012 * lognormal(0.7, normal()) - 0.006 * winter(week);
      const shared = f < 2 || f === 5 ? 0.6 : 0;
      const error = (): number => shared * harvest + Math.sqrt(1 - shared ** 2) * normal();
      return contents.map((content, n) => content * dry * lognormal(spreadOfFeed[f] * spreadOfNutrient[n], error()));
    });
  },
};

const TOWNS = ["port", "city", "suburb", "market", "resort", "valley", "moor", "island"];

/** Stock is placed first, and shipped once demand is known. The resorts peak in summer, and promotions come at random. */
const wholesaler: PlanningJob = {
  name: "wholesaler",
  budget: "22%",
  members: TOWNS,
  model: `set DEPOTS = 1..4;
    set LANES = {(1, "port"), (1, "city"), (1, "suburb"), (2, "suburb"), (2, "market"), (2, "resort"),
      (3, "valley"), (3, "moor"), (4, "island")};
    param holding[DEPOTS] = [10, 11, 9, 14];
    var stock[DEPOTS] >= 0;
    recourse ship[LANES] >= 0;
    minimize cost: sum(holding[d] * stock[d] for d in DEPOTS);
    subject to serve[k in K]: sum(ship[d, k] for d in DEPOTS if (d, k) in LANES) >= u[k];
    subject to held[d in DEPOTS]: sum(ship[d, k] for k in K if (d, k) in LANES) <= stock[d];`,
  scenario(week, { normal, uniform }) {
    const [size, season, spread] = [
      [420, 900, 380, 260, 180, 140, 90, 60],
      [0.03, 0.05, 0.02, 0, -0.3, -0.05, -0.1, -0.3],
      [0.1, 0.06, 0.09, 0.12, 0.15, 0.14, 0.18, 0.2],
    ];
    const economy = lognormal(0.05, normal());
    return size.map((mean, k) => {
      const promotion = uniform() < 0.05 ? 1.25 : 1;
      return mean * economy * promotion * (1 + season[k] * winter(week)) * lognormal(spread[k], normal());
    });
  },
};

const CELLS = ["saw", "mill", "weld", "paint"];
const PARTS = ["frame", "bracket", "shaft", "housing", "cover"];

/** Machines keep time and hand work does not. Each cell has good and bad weeks, and paint dries slowly in winter. */
const machineShop: PlanningJob = {
  name: "machine shop",
  budget: "13%",
  members: pairs(CELLS, PARTS),
  model: `${grid("at", CELLS, PARTS)}
    param margin[1..5] = [95, 30, 55, 120, 38];
    param orders[1..5] = [60, 200, 90, 45, 150];
    param hours[1..4] = [80, 160, 120, 80];
    var make[p in 1..5] in [0, orders[p]];
    maximize profit: sum(margin[p] * make[p] for p in 1..5);
    subject to cell[c in 1..4]: sum(u[at[c, p]] * make[p] for p in 1..5) <= hours[c];`,
  scenario(week, { normal }) {
    const hours = [
      [0.5, 0.12, 0.25, 0.3, 0.15],
      [0.3, 0.25, 0.9, 1.5, 0.1],
      [1.2, 0.2, 0.05, 0.6, 0.25],
      [0.4, 0.1, 0.05, 0.35, 0.3],
    ];
    const spread = [0.05, 0.04, 0.18, 0.1];
    return hours.flatMap((times, c) => {
      const pace = lognormal(spread[c] / 2, normal()) * (c === 3 ? 1 + 0.08 * winter(week) : 1);
      return times.map((time) => time * pace * lognormal(spread[c], normal()));
    });
  },
};

const SERIES = ["load", "coast", "hills", "sun"];
const BLOCKS = ["night", "morning", "noon", "evening"];

/** Two wind farms share their weather, a still week is a cold one, and the sun fails when the load is highest. */
const powerSupplier: PlanningJob = {
  name: "power supplier",
  budget: "30%",
  members: pairs(SERIES, BLOCKS),
  model: `${grid("at", SERIES, BLOCKS)}
    param rent[2..4] = [95, 72, 38];
    param price[1..4] = [62, 85, 80, 115];
    var contract[2..4] in [0, 60];
    var firm[1..4] >= 0;
    minimize cost: sum(rent[s] * contract[s] for s in 2..4) + sum(price[b] * firm[b] for b in 1..4);
    subject to supply[b in 1..4]: firm[b] + sum(u[at[s, b]] * contract[s] for s in 2..4) >= u[at[1, b]];`,
  scenario(week, { normal }) {
    const [weather, cloud, cold] = [normal(), normal(), winter(week)];
    const demand = (1 + 0.1 * cold) * lognormal(0.03, 0.9 * normal() - 0.44 * weather);
    const wind = (level: number): number[] => {
      const site = 0.45 * weather + 0.25 * normal();
      return BLOCKS.map(() => logistic(level + 0.3 * cold + site + 0.15 * normal()));
    };
    return [
      ...[60, 90, 95, 110].map((load) => load * demand * lognormal(0.015, normal())),
      ...wind(-0.4),
      ...wind(-0.85),
      ...[0.002, 0.3, 0.8, 0.12].map((peak) => peak * logistic(0.2 - 0.9 * cold + 0.4 * cloud)),
    ];
  },
};

export const JOBS: readonly PlanningJob[] = [hospital, feedMill, wholesaler, machineShop, powerSupplier];

/** As a newcomer would write it: errors are percentages of the forecast, and the cover is the simplest. */
export const modelOf = ({ members, model, budget }: PlanningJob, forecast: readonly number[]): string[] => [
  `set K = ${quoted(members)};`,
  `param forecast[K] = [${forecast.map((value) => value.toPrecision(4)).join(", ")}];`,
  "uncertain u[k in K] nominal forecast[k], scale forecast[k], >= 0;",
  model,
  `history "history.csv"; budget ${budget}; cover ball(inf);`,
];
