import {
  create,
  createFileSystem,
  describe,
  exists,
  type FileSystem,
  link,
  list,
  read,
  stat,
  write,
} from "@routefs/core";
import { failure } from "@routefs/service";
import type { CommentFiles } from "./files/comments.js";
import type { ContentFiles } from "./files/content.js";
import { issueInfo, projectInfo } from "./files/info.js";
import { guide } from "./guide.js";
import { issuePath, type Links } from "./links.js";
import { isIdentifier } from "./store/issues.js";
import type { Store } from "./store/store.js";
import * as views from "./store/views.js";

/** What is behind the tree. */
export interface Sources {
  readonly store: Store;
  readonly to: Links;
  readonly content: ContentFiles;
  readonly threads: CommentFiles;
}

/** Answers for `.git` and its like, which would otherwise be looked for in a whole listing. */
const absent = { [exists]: () => false };

/** The layout: which path shows which record. */
export function linearTree({ store, to, content, threads }: Sources): FileSystem {
  const { issues, users, projects } = store;
  const issue = (c: With<"id">) => found(issues.get(c.params.id));
  const team = (c: With<"team">) => found(store.findTeam(c.params.team));
  const user = (c: With<"user">) => found(users.find(c.params.user));
  const project = (c: With<"project">) => found(projects.find(c.params.project));
  const draft = async (c: With<"team" | "name">) => content.createdAs(await team(c), c.params.name);

  /** A directory of links to the issues of a view. */
  const links = <Param extends string>(
    text: string,
    viewAt: (c: With<Param>) => Promise<views.View | undefined>,
  ) => ({
    [describe]: text,
    ".:probe": absent,
    ":issue": {
      [list]: async (c: With<Param>) => {
        const view = await viewAt(c);
        return view
          ? (await issues.list(view)).map(({ identifier }) => ({ issue: identifier }))
          : [];
      },
      [exists]: async (c: With<Param | "issue">) => {
        const view = await viewAt(c);
        return !!view && issues.has(view, c.params.issue);
      },
      [link]: toIssue,
    },
  });
  const inStates = (text: string, ...types: string[]) =>
    links<"team">(text, async (c) => views.inStates(await team(c), types));

  return createFileSystem(
    {
      [describe]: guide.root,
      me: { [describe]: "The user whose credentials are in use.", [link]: () => to.me() },
      issues: {
        "by-id": {
          ".:probe": absent,
          ":id": {
            [describe]: guide.issue,
            [list]: async () => (await issues.all()).map(({ identifier }) => ({ id: identifier })),
            [exists]: async (c) => (await issues.get(c.params.id)) !== undefined,
            "content.md": {
              [describe]: guide.content,
              [stat]: async (c) => modified(await issue(c)),
              [read]: async (c) => content.read(await issue(c)),
              [write]: async (c, data) => content.save(await issue(c), data, c),
            },
            "comments.md": {
              [describe]: guide.comments,
              [read]: async (c) => threads.read(await issue(c)),
              [write]: async (c, data) => threads.save(await issue(c), data, c),
            },
            "info.json": {
              [describe]: "The issue's present identifier, its URL, its times and its fields.",
              [read]: async (c) => c.json(issueInfo(await issue(c))),
            },
            team: { [link]: async (c) => to.team((await issue(c)).team) },
            assignee: { [link]: async (c) => to.user((await issue(c)).assignee) },
            creator: { [link]: async (c) => to.user((await issue(c)).creator) },
            project: { [link]: async (c) => to.project((await issue(c)).project) },
            parent: { [link]: async (c) => to.issue((await issue(c)).parent) },
            children: links<"id">("Its sub-issues.", async (c) => views.childrenOf(await issue(c))),
            blockers: {
              [describe]: "The issues that block this one.",
              ":issue": {
                [list]: async (c) =>
                  (await issue(c)).blockers
                    .flatMap((blocker) => issues.linkTo(blocker) ?? [])
                    .map(asEntry),
                [link]: toIssue,
              },
            },
          },
        },
        search: {
          ":term": {
            [describe]: guide.search,
            [exists]: (c) => c.params.term.trim() !== "",
            ".:probe": absent,
            ":issue": {
              [list]: async (c) => Array.from(await issues.search(c.params.term), asEntry),
              [exists]: async ({ params: { term, issue: name } }) =>
                isIdentifier(name) && (await issues.search(term)).has(name),
              [link]: toIssue,
            },
          },
        },
      },
      teams: {
        ":team": {
          [list]: async () => unarchived(await store.shownTeams()).map((name) => ({ team: name })),
          [exists]: async (c) => (await store.findTeam(c.params.team)) !== undefined,
          "info.json": { [read]: async (c) => c.json(await team(c)) },
          issues: {
            active: inStates("Issues to do or in progress.", "unstarted", "started"),
            triage: inStates("Issues that wait to be accepted.", "triage"),
            backlog: inStates("Issues for later.", "backlog"),
            done: inStates(
              "Completed, canceled and duplicate issues.",
              "completed",
              "canceled",
              "duplicate",
            ),
            cycle: links<"team">("The current cycle, in any state.", async (c) =>
              views.inCurrentCycle(await team(c)),
            ),
            new: {
              ":name.md": {
                [describe]: guide.draft,
                [list]: async (c) =>
                  (await content.createdNames(await team(c))).map((name) => ({ name })),
                [exists]: async (c) => (await draft(c)) !== undefined,
                [create]: async (c, data) => content.saveNew(await team(c), c.params.name, data, c),
                [read]: async (c) => content.read(await found(draft(c))),
                [write]: async (c, data) => content.saveNew(await team(c), c.params.name, data, c),
              },
              ":name": {
                [describe]: "The issue that `<name>.md` created: `readlink` gives its identifier.",
                [link]: async (c) => to.issue(await draft(c)),
              },
            },
          },
        },
      },
      projects: {
        ":project": {
          [list]: async () => unarchived(await projects.all()).map((name) => ({ project: name })),
          [exists]: async (c) => (await projects.find(c.params.project)) !== undefined,
          "info.json": { [read]: async (c) => c.json(projectInfo(await project(c))) },
          issues: links<"project">("The project's issues, in any state.", async (c) =>
            views.inProject(await project(c)),
          ),
        },
      },
      users: {
        ":user": {
          [list]: async () => Array.from(await users.all(), ([name]) => ({ user: name })),
          [exists]: async (c) => (await users.find(c.params.user)) !== undefined,
          "info.json": {
            [stat]: async (c) => modified(await user(c)),
            [read]: async (c) => c.json(await user(c)),
          },
          issues: {
            assigned: links<"user">("The user's issues, in any state.", async (c) =>
              views.assignedTo(await user(c)),
            ),
          },
        },
      },
    },
    { guide: true },
  );
}

/** A handler's context, as far as it has these params. */
interface With<Param extends string> {
  readonly params: Readonly<Record<Param, string>>;
}

function asEntry(issue: string): { issue: string } {
  return { issue };
}

function toIssue(c: With<"issue">): string {
  return issuePath(c.params.issue);
}

function unarchived(records: Iterable<[string, { archivedAt: string | null }]>): string[] {
  return [...records].flatMap(([name, { archivedAt }]) => (archivedAt ? [] : name));
}

function modified(record: { updatedAt: string }): { mtime: Date } {
  return { mtime: new Date(record.updatedAt) };
}

async function found<T>(lookup: Promise<T | undefined>): Promise<T> {
  const record = await lookup;
  if (record) return record;
  throw failure("ENOENT", "no longer in Linear; list its parent to see what is there");
}
