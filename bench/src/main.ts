import { CASES } from "./cases.js";
import { installPeers } from "./harness/peers.js";
import { type Finding, LARGE, report } from "./harness/report.js";
import { loadCase, runApart } from "./harness/run.js";

const NO_GROWTH = "--no-growth";
const USAGE = `Usage: npm run bench [-- [${NO_GROWTH}] CASE…]

Times each case beside its peers, then alone at ${LARGE} times the size unless ${NO_GROWTH} is given.
Cases: ${CASES.join(", ")}`;

const args = process.argv.slice(2);
const names = args.filter((arg) => arg !== NO_GROWTH);
const unknown = names.find((name) => !CASES.includes(name));
if (unknown !== undefined) {
  console.error(unknown === "--help" ? USAGE : `There is no case "${unknown}".\n\n${USAGE}`);
  process.exit(unknown === "--help" ? 0 : 2);
}

async function examine(name: string): Promise<Finding> {
  const about = await loadCase(name);
  const compared = await runApart({ name, scale: 1, alone: false });
  if (about.grows === false || compared.scores[0]?.skipped || args.includes(NO_GROWTH))
    return { name, about, compared };
  const normal = await runApart({ name, scale: 1, alone: true });
  const large = await runApart({ name, scale: LARGE, alone: true });
  return { name, about, compared, growth: [normal, large] };
}

installPeers();

// Ctrl-C reaches the case's process too. This one stays until that has cleaned up, and
// reports the cases that have finished.
let interrupted = false;
process.on("SIGINT", () => (interrupted = true));

const findings: Finding[] = [];
for (const name of names.length > 0 ? names : CASES) {
  console.error(`Running ${name}…`);
  try {
    findings.push(await examine(name));
  } catch (error) {
    if (!interrupted) console.error(`${name} failed: ${String(error)}`);
    process.exitCode = 1;
  }
  if (interrupted) break;
}
console.log(report(findings));
if (interrupted) process.exitCode = 130;
