#!/bin/sh
# Installs the tarball, and then the committed tree from a git URL, each into an empty folder with npm alone.
set -eu
project=$(pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/bin"
printf '#!/bin/sh\necho "An install must not need pnpm." >&2\nexit 1\n' >"$scratch/bin/pnpm"
chmod +x "$scratch/bin/pnpm"
PATH="$scratch/bin:$PATH"

npm pack --silent --pack-destination "$scratch" >/dev/null
for source in "$scratch"/irop-*.tgz "git+file://$project"; do
  cd "$(mktemp -d "$scratch/user.XXXX")"
  echo '{ "type": "module" }' >package.json
  npm install --no-audit --no-fund --loglevel error "$source"
  model=node_modules/irop/examples/production-plan.irop
  node_modules/.bin/iropc "$model" --report report.html | grep -q '^optimal'
  node_modules/.bin/iropc "$model" --backend glpk | grep -q '^optimal'
  cat >use.ts <<TEXT
import { type Result, solve } from "irop";
const result: Result = await solve({ file: "$model" }, { timeLimit: 30 });
if (result.status !== "optimal") throw new Error(result.status);
TEXT
  "$project/node_modules/.bin/tsc" --strict --module nodenext --target es2022 use.ts
  node use.js
  echo "ok $source"
done
