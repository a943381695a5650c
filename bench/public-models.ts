/** Netlib, MIPLIB and OSeMOSYS models, against scripts on native HiGHS and against irop's own nominal solve. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Part, Row } from "./comparison.ts";
import { type Command, iropc, solving } from "./measure.ts";

const QUESTION = ["--uncertain", "cost,matrix", "--budget", "1%"];
const DEMAND = "--uncertain rhs --rows EQ_SpecifiedDemand* --rows EBb4* --together --recourse * --budget 2%".split(" ");
const LARGE = ["25fv47", "bnl2", "80bau3b", "greenbea", "fit2d"];
const HARD = ["pilot", "d2q06c", "perold", "degen2", "cycle"];
const MIXED = ["bell5", "dcmulti", "fixnet6", "flugpl", "gesa2", "mod008", "p0033", "vpm2"];
const NATIVE_HIGHS = `import sys
from scipy.optimize._highspy._core import _Highs
solver = _Highs()
solver.setOptionValue("output_flag", False)
solver.readModel(sys.argv[1])
solver.run()
assert "Optimal" in str(solver.getModelStatus())`;

/** UTOPIA's data, with each block that names the region repeated for so many. */
function inRegions(data: string, count: number): string {
  const repeated = (text: string): string =>
    Array.from({ length: count }, (_, k) => text.replaceAll("UTOPIA", `R${k}`)).join("\n");
  return data
    .replace(/#.*/g, "")
    .replace(
      /(:=|(?=\[UTOPIA))([^;]*UTOPIA[^;]*);/g,
      (_, start: string, records: string) => `${start} ${repeated(records)};`,
    );
}

export function publicParts(files: string, scratch: string): Record<string, () => Part> {
  const model = (collection: string, name: string): string =>
    join(files, "acceptance/data", collection, `${name}.mps.gz`);
  const script = (name: string, ...args: string[]): Command => ["python3", join(files, "baseline", name), ...args];
  const besideNominal = (work: string, collection: string, names: string[], ...flags: string[]): Part => ({
    work,
    against: "`--find nominal`",
    rows: names.map((name) => [
      name,
      solving(model(collection, name), ...flags),
      solving(model(collection, name), "--find", "nominal"),
    ]),
  });
  const facility = (size: string, gamma?: string): Row => {
    const folder = join(files, "acceptance/scale", `facility-${size}`);
    const cover = gamma ? `budgeted(${gamma})` : "ball(inf)";
    return [
      `${size}, ${cover}`,
      solving(join(folder, "facility.irop"), "--cover", cover),
      script("two_stage.py", folder, "10", ...(gamma ? [gamma] : [])),
    ];
  };
  const unzipped = (path: string): string => {
    writeFileSync(join(scratch, "plain.mps"), gunzipSync(readFileSync(path)));
    return join(scratch, "plain.mps");
  };
  const [transport, written] = [join(files, "baseline/transport"), join(scratch, "out.lp")];
  return {
    linear: () => ({
      work: "the radius of Netlib models",
      against: "Bisection script",
      rows: [...LARGE, "stocfor2"].map((name) => [
        name,
        solving(model("netlib", name), ...QUESTION),
        script("lp_radius.py", model("netlib", name), "cost,matrix", "1", "inf"),
      ]),
    }),
    round: () => besideNominal("the same with ball(2)", "netlib", LARGE, ...QUESTION, "--cover", "ball(2)"),
    hard: () => besideNominal("badly conditioned Netlib models", "netlib", HARD, ...QUESTION),
    integer: () => besideNominal("the radius of MIPLIB models", "miplib", MIXED, ...QUESTION, "--keep", "integers"),
    facility: () => ({
      work: "two-stage facility location",
      against: "Column-and-constraint script",
      rows: [facility("25x80"), facility("10x25", "3")],
    }),
    battery: () => ({
      work: "sizing a battery, hour by hour",
      against: "Secant script",
      rows: ["weeks", "year"].map((name) => [
        name,
        solving(join(files, "acceptance/jobs/battery/battery.irop"), "--set", `file=${name}.csv`),
        script("battery.py", join(files, "acceptance/jobs/battery", `${name}.csv`), "10"),
      ]),
    }),
    large: () => {
      const file = unzipped(model("models", "utopia"));
      const native: Command = ["python3", "-c", NATIVE_HIGHS, file];
      return {
        work: "UTOPIA",
        against: "Native HiGHS, nominal",
        rows: [
          ["--find nominal", solving(file, "--find", "nominal"), native],
          ["The demand question", solving(file, ...DEMAND), native],
        ],
      };
    },
    mathprog: () => {
      const [osemosys, utopia] = ["osemosys.mod", "utopia.dat"].map((name) =>
        join(files, "acceptance/data/models", name),
      );
      const reading = (name: string, data: string): Row => [
        name,
        iropc("check", osemosys, "--data", data),
        ["glpsol", "--check", "-m", osemosys, "-d", data],
      ];
      writeFileSync(join(scratch, "regions.dat"), inRegions(readFileSync(utopia, "utf8"), 10));
      return {
        work: "reading OSeMOSYS",
        against: "`glpsol --check`",
        rows: [reading("UTOPIA", utopia), reading("Ten such regions", join(scratch, "regions.dat"))],
      };
    },
    compile: () => ({
      work: "compiling a million coefficients to LP",
      against: "glpsol",
      rows: [
        [
          "Transport",
          iropc("compile", `${transport}.irop`, "--find", "nominal", "-o", written),
          ["glpsol", "-m", `${transport}.mod`, "--check", "--wlp", written],
        ],
      ],
    }),
  };
}
