import {
  createFileSystem,
  encodeName,
  exists,
  type FileSystem,
  link,
  list,
  read,
  stat,
  write,
} from "@routefs/core";
import type { Team, User } from "./api/records.js";
import { changesIn, renderIssue } from "./issue-file.js";
import { type IssueStore, isIdentifier } from "./issue-store.js";
import { failure } from "./service/failure.js";
import type { Roster } from "./service/roster.js";
import { assignedTo, inStates, type View } from "./views.js";

/** The records behind the tree. */
export interface Sources {
  readonly issues: IssueStore;
  readonly teams: Roster<Team>;
  readonly users: Roster<User>;
}

/** Answers for `.git` and its like, which would otherwise be looked for in a whole listing. */
const absent = { [exists]: () => false };

/** The layout: which path shows which record. */
export function linearTree({ issues, teams, users }: Sources): FileSystem {
  const issue = (c: With<"id">) => found(issues.get(c.params.id));
  const team = (c: With<"team">) => found(teams.find(c.params.team));
  const user = (c: With<"user">) => found(users.find(c.params.user));

  /** A directory of links to the issues of a view. */
  const links = <Param extends string>(viewAt: (c: With<Param>) => Promise<View>) => ({
    ".:probe": absent,
    ":id": {
      [list]: async (c: With<Param>) => (await issues.list(await viewAt(c))).map(asId),
      [exists]: async (c: With<Param | "id">) => issues.has(await viewAt(c), c.params.id),
      [link]: toIssue,
    },
  });

  return createFileSystem({
    issues: {
      "by-id": {
        ".:probe": absent,
        ":id": {
          [list]: async () => (await issues.list()).map(asId),
          [exists]: async (c) => (await issues.get(c.params.id)) !== undefined,
          "content.md": {
            [stat]: async (c) => modified(await issue(c)),
            [read]: async (c) => renderIssue(await issue(c)),
            [write]: async (c, data) => {
              const shown = await issue(c);
              await issues.update(shown, changesIn(data, shown), c.signal);
            },
          },
          team: {
            [link]: async (c) => `/teams/${encodeName(await teams.nameOf((await issue(c)).team))}`,
          },
          assignee: {
            [link]: async (c) => {
              const { assignee } = await issue(c);
              return assignee ? `/users/${encodeName(await users.nameOf(assignee))}` : undefined;
            },
          },
        },
      },
      search: {
        ":term": {
          [exists]: (c) => c.params.term.trim() !== "",
          ".:probe": absent,
          ":id": {
            [list]: async (c) => Array.from(await issues.search(c.params.term), asId),
            [exists]: async ({ params: { term, id } }) =>
              isIdentifier(id) && (await issues.search(term)).has(id),
            [link]: toIssue,
          },
        },
      },
    },
    teams: {
      ":team": {
        [list]: async () =>
          [...(await teams.all())].flatMap(([team, { archivedAt }]) =>
            archivedAt ? [] : { team },
          ),
        [exists]: async (c) => (await teams.find(c.params.team)) !== undefined,
        "info.json": {
          [stat]: async (c) => modified(await team(c)),
          [read]: async (c) => c.json(await team(c)),
        },
        issues: {
          active: links<"team">(async (c) => inStates(await team(c), ["unstarted", "started"])),
          triage: links<"team">(async (c) => inStates(await team(c), ["triage"])),
        },
      },
    },
    users: {
      ":user": {
        [list]: async () => Array.from(await users.all(), ([user]) => ({ user })),
        [exists]: async (c) => (await users.find(c.params.user)) !== undefined,
        "info.json": {
          [stat]: async (c) => modified(await user(c)),
          [read]: async (c) => c.json(await user(c)),
        },
        issues: {
          assigned: links<"user">(async (c) => assignedTo(await user(c))),
        },
      },
    },
  });
}

/** A handler's context, as far as it has these params. */
interface With<Param extends string> {
  readonly params: Readonly<Record<Param, string>>;
}

function asId(id: string): { id: string } {
  return { id };
}

function toIssue(c: With<"id">): string {
  return `/issues/by-id/${encodeName(c.params.id)}`;
}

function modified(record: { updatedAt: string }): { mtime: Date } {
  return { mtime: new Date(record.updatedAt) };
}

async function found<T>(lookup: Promise<T | undefined>): Promise<T> {
  const record = await lookup;
  if (record) return record;
  throw failure("ENOENT", "no longer in Linear; list its parent to see what is there");
}
