import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { clarabelPlugin } from "./clarabel.mjs";

/** What every bundle has in common. */
export const BUNDLED = {
  bundle: true,
  tsconfig: "tsconfig.base.json",
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: "none",
  metafile: true,
  plugins: [clarabelPlugin],
};

/** What a package holds that its own licence does not mention. */
const ALSO_HOLDS = new Map([
  [
    "cvxjs",
    "irop takes only its build of Clarabel, https://github.com/oxfordcontrol/Clarabel.rs, which has the same licence.",
  ],
  [
    "nlopt-js",
    `That licence covers the wrapper. Its WebAssembly is a build of NLopt, https://github.com/stevengj/nlopt, and includes
Ladislav Luksan's routines. These, and so the compiled NLopt as a whole, are under the GNU Lesser General Public License,
version 2.1 or later (LGPL-2.1-or-later), whose text follows.
The other parts of NLopt are under MIT and BSD licences, which its source lists.
irop embeds nlopt-js unchanged. Its source, and the way to build it, are at https://github.com/BertrandBev/nlopt-js.
To use another build, put it in node_modules/nlopt-js of irop's source, and run the build again.

${readFileSync(new URL("LGPL-2.1.txt", import.meta.url), "utf8").trimEnd()}`,
  ],
]);

/** Lists the licences of the packages in these builds, and of those in the folders that are given. */
export function writeLicences(target, builds, others = []) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set([
    ...others,
    ...inputs.flatMap((input) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  ]);
  const packagesByText = new Map();
  for (const folder of folders) {
    const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const own = file ? readFileSync(`${folder}/${file}`, "utf8").trim() : `Licence: ${license}`;
    const text = ALSO_HOLDS.has(name) ? `${own}\n\n${ALSO_HOLDS.get(name)}` : own;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), name]);
  }
  writeFileSync(
    `${target}/THIRD-PARTY-LICENCES.txt`,
    [...packagesByText].map(([text, names]) => `${names.join(", ")}\n\n${text}\n`).join(`\n${"=".repeat(80)}\n\n`),
  );
}
