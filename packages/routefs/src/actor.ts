/** Who is asking, for logs and locks. An empty `AGENT_ID` names nobody. */
export function currentActor(): string | undefined {
  return process.env["AGENT_ID"] || undefined;
}
