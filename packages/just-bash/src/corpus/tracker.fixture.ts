import {
  create,
  createFileSystem,
  encodeName,
  link,
  list,
  memory,
  read,
  remove,
  subtree,
  write,
  type FileSystem,
} from "@routefs/core";

/** A sample issue tracker, and a record of every change that reaches its handlers. */
export function tracker(): { fs: FileSystem; changes: string[] } {
  const changes: string[] = [];
  const users = ["ada", "bo", "Zoë Ünal"];
  const issues = new Map(
    [
      ["ENG-1", "open", "ada", "Crash on login", "The app crashes at once.\nTODO: add a test"],
      ["ENG-2", "closed", "bo", "Slow search", "Search takes 12 s.\nNo crash, only slow."],
      ["ENG-3", "open", "Zoë Ünal", "日本語 is garbled", "Seen in the café menu 🎉\nTODO: fix"],
      ["ENG-10", "open", "ada", "Export crash", "Steps:\n1. export\n2. wait\n3. crash"],
    ].map(([id = "", status = "", assignee = "", title = "", body = ""], i) => {
      const labels = i % 2 === 0 ? ["bug", "ui"] : ["perf"];
      return [id, { id, status, assignee, title, labels, text: `# ${title}\n\n${body}\n` }];
    }),
  );
  const notes = new Map([
    ["plan", "ship it\ntest it\nship it\n"],
    ["meeting notes", "Agenda: crash triage\n"],
    ["[draft] ideas", "a crash reporter\n"],
    ["отчёт", "итог: всё хорошо\n"],
    ["empty", ""],
  ]);

  function record(verb: string, path: string, data: Uint8Array): string {
    const text = new TextDecoder().decode(data);
    changes.push(`${verb} ${path} ${JSON.stringify(text)}`);
    return text;
  }

  const fs = createFileSystem({
    "README.md": { [read]: () => "# Tracker\n\nSample data.\n" },
    ".config": { [read]: () => "on_crash=report\n" },
    "hours.csv": { [read]: () => "user,issue,hours\nada,ENG-1,3\nbo,ENG-2,5\nada,ENG-10,2\n" },
    "log.txt": { [read]: () => Array.from({ length: 400 }, (_, i) => `line ${i + 1}\n`).join("") },
    latest: { [link]: () => "/issues/ENG-10" },
    "today.md": { [link]: () => "/notes/plan.md" },
    broken: { [link]: () => "/issues/ENG-404" },
    issues: {
      ":id": {
        [list]: () => [...issues.values()],
        "issue.md": {
          [read]: (c) => issues.get(c.params.id)?.text,
          [write]: (c, data) => {
            const text = record("write", c.path, data);
            Object.assign(issues.get(c.params.id) ?? {}, { text });
          },
        },
        status: {
          [read]: (c) => `${issues.get(c.params.id)?.status}\n`,
          [write]: (c, data) => {
            const status = record("write", c.path, data).trim();
            if (status !== "open" && status !== "closed") return { error: "use open or closed" };
            Object.assign(issues.get(c.params.id) ?? {}, { status });
          },
        },
        "meta.json": { [read]: (c) => c.json({ ...issues.get(c.params.id), text: undefined }) },
        assignee: {
          [link]: (c) => `/users/${encodeName(issues.get(c.params.id)?.assignee ?? "")}`,
        },
      },
    },
    users: {
      ":name": {
        [list]: () => users.map((name) => ({ name })),
        "profile.json": { [read]: (c) => c.json({ name: c.params.name }) },
        assigned: {
          ":id": {
            [list]: (c) => [...issues.values()].filter((issue) => issue.assignee === c.params.name),
            [link]: (c) => `/issues/${c.params.id}`,
          },
        },
      },
    },
    notes: {
      ":slug.md": {
        [list]: () => [...notes.keys()].map((slug) => ({ slug })),
        [read]: (c) => notes.get(c.params.slug),
        [create]: (c, data) => void notes.set(c.params.slug, record("create", c.path, data)),
        [write]: (c, data) => void notes.set(c.params.slug, record("write", c.path, data)),
        [remove]: (c) => {
          changes.push(`remove ${c.path}`);
          notes.delete(c.params.slug);
        },
      },
    },
    work: memory({ "src/main.ts": "// TODO: start\n", "src/lib/sum.ts": "export {};\n" }),
  });
  return { fs, changes };
}

const copies = new Map<string, string[]>();

/** What has reached the handlers of one of the mounted copies. */
export function changesOf(copy: string): string[] {
  return copies.get(copy) ?? [];
}

/** A fresh tracker under any name, so that one mount serves every script. */
export default createFileSystem({
  ":copy": {
    [subtree]: (c) => {
      const { fs, changes } = tracker();
      copies.set(c.params.copy, changes);
      return fs;
    },
  },
});
