import type { CollectionSpec, Spec } from "@routefs/connectors";
import { createApi, type Scope } from "@routefs/connectors/internal";
import { count } from "@routefs/core/internal";
import { visible } from "../output/text.js";
import { sample, SAMPLE, type Finding } from "./sample.js";
import type { SpecSettings } from "./spec-flags.js";

/** Reads a sample of each collection, as a mount would. Sends no change. */
export async function survey(spec: Spec, settings: SpecSettings): Promise<Finding[]> {
  const api = createApi(spec, settings);
  const connection = { api, freshMs: 0, signal: new AbortController().signal };
  const findings: Finding[] = [];

  async function visit(
    all: readonly CollectionSpec[],
    above: string,
    scope?: Scope,
  ): Promise<void> {
    for (const each of all) {
      const collection = above + each.name;
      const finding: Finding = { collection, records: undefined, problems: [], notes: [] };
      findings.push(finding);
      if (!scope) finding.notes.push("not tried, for want of a record above it");
      const first = scope && (await sample(each, connection, scope, finding));
      const inner = first && { ...first, parent: first["record"] };
      await visit(each.collections ?? [], `${collection}/*/`, inner);
    }
  }

  await visit(spec.collections, "", {}).finally(() => api.close());
  return findings;
}

/** Findings for a person. */
export function surveyLines(findings: readonly Finding[]): string[] {
  return findings
    .flatMap(({ collection, records, problems, notes }) => [
      `${collection}: ${records === undefined ? "not listed" : count(records, "record")}` +
        (records === SAMPLE ? " or more" : ""),
      ...problems.map((problem) => `  problem  ${problem}`),
      ...notes.map((note) => `  note     ${note}`),
    ])
    .map(visible);
}
