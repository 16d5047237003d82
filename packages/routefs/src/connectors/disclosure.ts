import { disclosures, type Spec } from "@routefs/connectors";
import { abilities } from "@routefs/connectors/internal";
import { visible } from "../output/text.js";

const MAX_DESCRIPTION = 160;

/** The names of the environment variables that a spec reads. */
export function variablesOf(spec: Spec): string[] {
  return [...new Set(disclosures(spec).flatMap(({ variables }) => variables))];
}

/** A line for each variable and each origin that gets it. Workspaces' trust is kept by these lines. */
export function grantsIn(spec: Spec): string[] {
  return disclosures(spec).flatMap(({ origin, variables, accessToken }) => {
    const sent = [...variables, ...(accessToken ? ["an access token"] : [])];
    return (sent.length > 0 ? sent : ["no variable"]).map((what) =>
      visible(`${what} goes to ${origin}`),
    );
  });
}

/** A spec's own words on itself, as one short line that cannot steer a terminal. */
export function descriptionOf({ description = "" }: Spec): string {
  const line = visible(description.replace(/\s+/g, " ").trim());
  return line.length > MAX_DESCRIPTION ? `${line.slice(0, MAX_DESCRIPTION)}…` : line;
}

/** What a person should know before a spec gets their credentials. */
export function disclosure(spec: Spec): string[] {
  const may = abilities(spec).join(", ") || "nothing";
  return [`It may: ${may}`, ...grantsIn(spec)].map((line) => `  ${line}`);
}
