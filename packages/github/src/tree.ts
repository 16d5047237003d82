import {
  type Context,
  create,
  createFileSystem,
  describe,
  encodeName,
  exists,
  type FileSystem,
  link,
  list,
  read,
  stat,
  subtree,
  write,
} from "@routefs/core";
import { failure } from "@routefs/service";
import type { Numbered } from "./api/records.js";
import { issueInfo, pullInfo } from "./info.js";
import type { Repositories } from "./repositories.js";
import type { Kind } from "./search.js";
import { checkout } from "./source/checkout.js";
import type { GitObjects } from "./source/git-objects.js";

/** A handler's context inside a repository, with these further params. */
type At<Param extends string = never> = Context<"owner" | "repo" | Param>;

/** The layout: which path shows which record. */
export function githubTree(repositories: Repositories, objects: GitObjects): FileSystem {
  const info = (c: At) => found(repositories.find(c.params.owner, c.params.repo));
  const repo = async (c: At) => repositories.open(await info(c));
  const issue = async (c: At<"n">) => found((await repo(c)).issues.records.get(c.params.n));
  const pull = async (c: At<"n">) => found((await repo(c)).pulls.records.get(c.params.n));
  const saveNew = async (c: At<"name">, data: Uint8Array) =>
    (await repo(c)).issues.saveNew(c.params.name, data, c);

  async function commit(c: At<"ref">) {
    const ref = c.params.ref === "HEAD" ? (await info(c)).default_branch : c.params.ref;
    return (await repo(c)).refs.resolve(ref);
  }

  /** The numbers of the issues or the pull requests; with `state`, of those in it. */
  const numbers = (kind: "issues" | "pulls", state?: Numbered["state"]) => ({
    [list]: async (c: At) =>
      (await (await repo(c))[kind].records.list(state)).map(({ number }) => ({ n: number })),
    [exists]: async (c: At<"n">) => {
      const record = await (await repo(c))[kind].records.get(c.params.n);
      return record !== undefined && (!state || record.state === state);
    },
  });

  /** A directory of links to those in one state. */
  const inState = (kind: "issues" | "pulls", state: Numbered["state"]) => ({
    ":n": { ...numbers(kind, state), [link]: (c: At<"n">) => `${home(c)}/${kind}/${c.params.n}` },
  });

  /** The `comments.md` of an issue or a pull request. */
  const thread = (subject: (c: At<"n">) => Promise<Numbered>) => ({
    [describe]: "The thread. Append to it (>>) to post a comment.",
    [read]: async (c: At<"n">) => (await repo(c)).comments.render(await subject(c)),
    [write]: async (c: At<"n">, data: Uint8Array) =>
      (await repo(c)).comments.save(c.params.n, data, c),
  });

  /** A directory in which each name is a query, holding links to the matches below `target`. */
  const searches = (kind: Kind, target: string) => {
    const results = async (c: At<"query">) => (await repo(c)).search.run(kind, c.params.query);
    return {
      ":query": {
        [exists]: (c: At<"query">) => c.params.query.trim() !== "",
        "INCOMPLETE.txt": {
          [describe]: "Present only if the links are not every match; says why.",
          [exists]: async (c: At<"query">) => (await results(c)).notice !== undefined,
          [read]: async (c: At<"query">) => (await results(c)).notice,
        },
        ":match": {
          [list]: async (c: At<"query">) =>
            Array.from((await results(c)).hits, (match) => ({ match })),
          [link]: (c: At<"match">) => `${home(c)}/${target}/${c.params.match}`,
        },
      },
    };
  };

  return createFileSystem(
    {
      [describe]: "GitHub. Saves are real, and others see them at once. Nothing can be deleted.",
      repos: {
        [describe]: "Your repositories are listed. Any other that you may see opens by name.",
        ":owner": {
          [list]: async () => (await repositories.owners()).map((owner) => ({ owner })),
          [exists]: (c) => repositories.mayOwn(c.params.owner),
          ":repo": {
            [list]: async (c) =>
              (await repositories.of(c.params.owner)).map(({ name }) => ({ repo: name })),
            [exists]: async (c) => !!(await repositories.find(c.params.owner, c.params.repo)),
            "info.json": { [read]: async (c) => c.json(await info(c)) },

            issues: {
              [exists]: async (c) => (await info(c)).has_issues,
              ":n": {
                ...numbers("issues"),
                "content.md": {
                  [describe]:
                    "Edit title, state, labels, assignees, milestone and the text. Keep the version line: it lets your edit merge with others'.",
                  [stat]: async (c) => modified(await issue(c)),
                  [read]: async (c) => (await repo(c)).issues.render(await issue(c)),
                  [write]: async (c, data) => (await repo(c)).issues.save(c.params.n, data, c),
                },
                "comments.md": thread(issue),
                "info.json": {
                  [stat]: async (c) => modified(await issue(c)),
                  [read]: async (c) => c.json(issueInfo(await issue(c))),
                },
              },
              open: inState("issues", "open"),
              closed: inState("issues", "closed"),
              new: {
                ":name.md": {
                  [describe]:
                    "Save a file like content.md, with a title, to create an issue. Later saves update it.",
                  [list]: async (c) =>
                    Array.from((await repo(c)).issues.created(), ([name]) => ({ name })),
                  [read]: async (c) => {
                    const { issues } = await repo(c);
                    const made = await issues.records.get(
                      issues.created().get(c.params.name) ?? "",
                    );
                    return made && issues.render(made);
                  },
                  [create]: saveNew,
                  [write]: saveNew,
                },
                ":name.issue": {
                  [describe]: "The issue that <name>.md created.",
                  [list]: async (c) =>
                    Array.from((await repo(c)).issues.created(), ([name]) => ({ name })),
                  [link]: async (c) =>
                    `${home(c)}/issues/${(await repo(c)).issues.created().get(c.params.name)}`,
                },
              },
            },

            pulls: {
              ":n": {
                ...numbers("pulls"),
                "content.md": {
                  [describe]: "Edit the title and the description.",
                  [stat]: async (c) => modified(await pull(c)),
                  [read]: async (c) => (await repo(c)).pulls.render(await pull(c)),
                  [write]: async (c, data) => (await repo(c)).pulls.save(c.params.n, data, c),
                },
                "comments.md": thread(pull),
                "diff.patch": { [read]: async (c) => (await repo(c)).pulls.diff(await pull(c)) },
                "reviews.md": { [read]: async (c) => (await repo(c)).pulls.reviews(await pull(c)) },
                "checks.json": {
                  [read]: async (c) => c.json(await (await repo(c)).pulls.checks(await pull(c))),
                },
                "info.json": {
                  [stat]: async (c) => modified(await pull(c)),
                  [read]: async (c) => c.json(pullInfo(await pull(c))),
                },
              },
              open: inState("pulls", "open"),
              closed: inState("pulls", "closed"),
            },

            source: {
              ":ref": {
                [describe]:
                  "The files at a branch, a tag, a commit or HEAD. Write a slash in a ref as %2F. Each file read costs a request: prefer search/code to grep -r.",
                [list]: async (c) =>
                  (await (await repo(c)).refs.branches()).map((ref) => ({ ref })),
                [exists]: async (c) => (await commit(c)) !== undefined,
                [subtree]: (c) => checkout(objects, () => found(commit(c))),
              },
            },

            search: {
              [describe]:
                "Name a query in GitHub's syntax, as in: ls 'search/issues/crash is:open'",
              issues: searches("issues", "issues"),
              pulls: searches("pulls", "pulls"),
              code: searches("code", "source/HEAD"),
            },
          },
        },
      },
    },
    { guide: true },
  );
}

function home({ params }: At): string {
  return `/repos/${encodeName(params.owner)}/${encodeName(params.repo)}`;
}

function modified(record: Numbered): { mtime: string } {
  return { mtime: record.updated_at };
}

async function found<T>(lookup: Promise<T | undefined>): Promise<T> {
  const record = await lookup;
  if (record) return record;
  throw failure("ENOENT", "no longer at GitHub; list its parent to see what is there");
}
