import {
  create,
  createFileSystem,
  encodeName,
  exists,
  link,
  list,
  read,
  remove,
  write,
  type Context,
  type FileSystem,
  type WriteResult,
} from "@routefs/core";
import type Database from "libsql";

/**
 * The table `notes` as files: `notes/TITLE.md`, and links to them in `search/TEXT/`.
 * Names and content are users' text, so they reach SQL only as bound parameters.
 */
export function notebook(db: Database.Database): FileSystem {
  db.exec("CREATE TABLE IF NOT EXISTS notes (title TEXT PRIMARY KEY, body TEXT NOT NULL)");

  // Each query below selects one TEXT column.
  const column = (sql: string, ...values: string[]): string[] =>
    db.prepare(sql).raw().all(values).flat() as string[];
  const titles = (sql: string, ...values: string[]): { title: string }[] =>
    column(sql, ...values).map((title) => ({ title }));
  const bodyOf = (title: string): string | undefined =>
    column("SELECT body FROM notes WHERE title = ?", title)[0];

  function save(c: Context<"title">, data: Uint8Array): WriteResult {
    const body = Buffer.from(data).toString();
    if (body.includes("\0") || !Buffer.from(body).equals(data)) {
      return { error: "a note is UTF-8 text; save it in that encoding" };
    }
    db.prepare(
      "INSERT INTO notes (title, body) VALUES (?, ?) ON CONFLICT DO UPDATE SET body = excluded.body",
    ).run([c.params.title, body]);
  }

  return createFileSystem({
    notes: {
      ":title.md": {
        [list]: () => titles("SELECT title FROM notes"),
        [exists]: (c) => bodyOf(c.params.title) !== undefined,
        [read]: (c) => bodyOf(c.params.title),
        [create]: save,
        [write]: save,
        [remove]: (c) => void db.prepare("DELETE FROM notes WHERE title = ?").run([c.params.title]),
      },
    },
    search: {
      ":text": {
        ":title.md": {
          // Not LIKE, which would take a user's % and _ for wildcards.
          [list]: (c) =>
            titles("SELECT title FROM notes WHERE instr(lower(body), lower(?))", c.params.text),
          [link]: (c) => `/notes/${encodeName(c.params.title)}.md`,
        },
      },
    },
  });
}
