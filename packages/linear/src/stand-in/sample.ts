import { Workspace } from "./workspace.js";

/** The workspace of `--demo`. Sample data: every person, team and issue in it is made up. */
export function sampleWorkspace(): Workspace {
  const workspace = new Workspace();
  const team = (key: string, name: string) =>
    workspace.addTeam(key, name, { description: "Sample data: a made-up team." });
  const user = (displayName: string, name: string, active = true) =>
    workspace.addUser(displayName, { name: `${name} (sample user)`, active });

  const engineering = team("ENG", "Engineering");
  const design = team("DES", "Product Design");
  const alice = user("alice", "Alice");
  const bob = user("bob", "Bob");
  const carol = user("carol", "Carol");
  const dave = user("dave", "Dave", false);
  const project = workspace.addProject("Sample launch", {
    description: "Sample data: a made-up project.",
    lead: alice,
    targetDate: "2027-02-01",
  });
  const cycle = workspace.startCycle(engineering);

  const signOut = workspace.addIssue(
    engineering,
    "Auth bug: users are signed out after a refresh",
    {
      description: [
        "The session cookie is dropped when two tabs renew the token at once.",
        "",
        "## Steps",
        "",
        "* Sign in, and open a second tab",
        "* Wait until the token expires",
        "* Reload both tabs",
        "",
        "*This is sample data. Edit it freely: changes last until the demo ends.*",
      ].join("\n"),
      state: "In Progress",
      priority: 1,
      assignee: alice,
      creator: bob,
      cycle,
      labels: ["auth", "bug"],
      project,
      estimate: 3,
      dueDate: "2027-01-15",
    },
  );
  const lock = workspace.addIssue(engineering, "Renew tokens under a lock", {
    description: "Fixes the auth bug for good: one tab renews, and the others wait for it.",
    priority: 2,
    assignee: bob,
    labels: ["auth"],
    project,
    estimate: 2,
    parent: signOut,
    creator: alice,
    cycle,
  });
  workspace.addIssue(engineering, "Export crashes on an empty report", {
    description:
      "```\nTypeError: rows[0] is undefined\n```\n\nThe crash needs a report with no rows.",
    state: "Triage",
    labels: ["bug"],
  });
  workspace.addIssue(engineering, "Rate-limit the public API", {
    description: "Answer 429 with `Retry-After` above 100 requests a minute.",
    state: "In Review",
    priority: 3,
    assignee: alice,
    estimate: 5,
  });
  workspace.addIssue(engineering, "Add passkeys", {
    state: "Backlog",
    priority: 4,
    labels: ["auth"],
  });
  workspace.addIssue(engineering, "Move the build to Node 20", {
    description: "All services build and pass their tests.",
    state: "Done",
    assignee: dave,
  });
  workspace.addIssue(design, "Redesign the sign-in page", {
    description: "Make room for passkeys, and say why a session has ended.",
    state: "In Progress",
    priority: 2,
    assignee: carol,
    blockers: [signOut],
    project,
  });
  workspace.addIssue(design, "Links are hard to read in dark mode", {
    description: "Their contrast is 2.9:1, and should be at least 4.5:1.",
    state: "Triage",
    labels: ["accessibility", "bug"],
  });
  signOut.blockers.push(lock);

  const question = workspace.addComment(signOut, bob, "Does it happen with a single tab?");
  workspace.addComment(signOut, alice, "No, it takes two.", { parent: question });
  return workspace;
}
