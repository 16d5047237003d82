import { availableParallelism, cpus, machine, release, totalmem, type } from "node:os";
import type { Case, Work } from "./case.js";
import type { Run } from "./run.js";

/** How many times the size a case runs at to show its growth. */
export const LARGE = 10;

/** The two sizes run minutes apart, in which a shared machine's speed can drift by this factor. */
const DRIFT = 1.3;

/** All that is known of one case. */
export interface Finding {
  name: string;
  about: Pick<Case, "title" | "works">;
  compared: Run;
  /** Ours alone, at the normal size and at the large one. */
  growth?: [Run, Run];
}

/** The findings, as Markdown. */
export function report(findings: Finding[]): string {
  return [
    hardware(),
    table(
      ["Case", "Work", "routefs", "Peer", "Peer's", "Times as fast", "Target", "Holds"],
      findings.flatMap(comparisonRows),
    ),
    table(
      ["Case", "Measure", "Normal size", `${LARGE}× the size`, "Growth", `At most ${LARGE}×`],
      findings.flatMap(growthRows),
    ),
    findings.flatMap(remarks).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function hardware(): string {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
  const system = `${type()} ${release()} (${machine()})`;
  return `Medians on ${processor}, ${figure(totalmem() / 2 ** 30)} GiB, ${system}, Node ${process.version}.`;
}

function comparisonRows({ name, about, compared }: Finding): string[][] {
  const [ours, ...peers] = compared.scores;
  return Object.entries(about.works).flatMap(([label, work]) => {
    const ms = ours?.medians[label];
    const start = [name, label, speed(ms, work)];
    const rivals = peers.filter((peer) => label in peer.medians || work.targets?.[peer.side]);
    if (rivals.length === 0) return [[...start, "", "", "", "", ""]];
    return rivals.map(({ side, medians }) => {
      const theirs = medians[label];
      const target = work.targets?.[side];
      const ratio = ms === undefined || theirs === undefined ? undefined : theirs / ms;
      const holds = ratio === undefined || target === undefined ? "" : verdict(ratio >= target);
      return [...start, side, speed(theirs, work), times(ratio), times(target), holds];
    });
  });
}

function growthRows({ name, growth }: Finding): string[][] {
  if (!growth) return [];
  const [normal, large] = growth;
  const row = (measure: string, unit: string, from: number, to = NaN): string[] => [
    name,
    measure,
    `${figure(from)} ${unit}`,
    `${figure(to)} ${unit}`,
    times(to / from),
    growthVerdict(to / from),
  ];
  return [
    ...Object.entries(normal.scores[0]?.medians ?? {}).map(([work, ms]) =>
      row(work, "ms", ms, large.scores[0]?.medians[work]),
    ),
    row("peak memory", "MiB", normal.peakBytes / 2 ** 20, large.peakBytes / 2 ** 20),
  ];
}

function remarks({ name, about, compared }: Finding): string[] {
  const sides = compared.scores.flatMap(({ side, settings, skipped }) => {
    if (skipped) return `${side}: **skipped**, because ${skipped}`;
    return settings ? `${side}: ${settings}` : [];
  });
  const lines = [...sides, ...compared.notes].map((line) => `  - ${line}`);
  return [`- **${name}**: ${about.title}`, ...lines];
}

function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

function speed(ms: number | undefined, { calls }: Work): string {
  if (ms === undefined) return "skipped";
  return calls ? `${figure((calls * 1000) / ms)}/s` : `${figure(ms)} ms`;
}

function times(ratio: number | undefined): string {
  return ratio === undefined ? "" : `${figure(ratio)}×`;
}

function verdict(holds: boolean): string {
  return holds ? "yes" : "**no**";
}

function growthVerdict(growth: number): string {
  return growth > LARGE && growth <= LARGE * DRIFT ? "within noise" : verdict(growth <= LARGE);
}

function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}
