/** Stands for a record of your own API or database. */
export interface Task {
  readonly title: string;
  readonly owner: string;
  status: "open" | "done";
  notes: string;
}

/** Made-up people, by handle. */
export function samplePeople(): Map<string, { name: string }> {
  return new Map([
    ["ada", { name: "Ada Sample" }],
    ["ben", { name: "Ben Sample" }],
  ]);
}

/** Made-up tasks, by id. */
export function sampleTasks(): Map<string, Task> {
  return new Map([
    ["1", { title: "Fix the login crash", owner: "ada", status: "open", notes: "Safari only.\n" }],
    ["2", { title: "Write the release notes", owner: "ben", status: "open", notes: "" }],
    ["3", { title: "Renew the certificate", owner: "ada", status: "done", notes: "" }],
  ]);
}
