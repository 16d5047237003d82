import type { Command } from "just-bash";
import { command } from "../command.js";
import { operand, type Entry } from "../entry.js";
import { walk, type Visitor } from "../walk.js";
import { parseExpression } from "./expression.js";
import { Search, type Test } from "./search.js";

/**
 * Written anew. The built-in `find` knows no links, and takes every `-exec` to be true, so that
 * `-exec grep -q … \; -delete` deletes everything.
 */
export const find: Command = command("find", 1, async (args, ctx, output) => {
  const search = new Search(ctx, output, [...args]);
  let links = "-P";
  for (let flag; (flag = search.accept("-P", "-H", "-L"));) links = flag;
  const end = search.args.findIndex((arg) => /^(-.|[(!]$)/.test(arg));
  const roots = search.args.splice(0, end < 0 ? Infinity : end);
  const visitor = visitorFor(search, parseExpression(search), links === "-L");

  for (const work of search.before) await work();
  for (const name of roots.length > 0 ? roots : ["."]) {
    if (search.quit) break;
    try {
      await walk(ctx, await operand(ctx, name, links !== "-P"), visitor);
    } catch (error) {
      output.failOn(`'${name}'`, error);
    }
  }
  for (const work of search.after) await work();
});

function visitorFor(search: Search, test: Test, follow: boolean): Visitor {
  const { output } = search;
  const fail = (entry: Entry, error: unknown) => output.failOn(`'${entry.shown}'`, error);

  async function evaluate(entry: Entry): Promise<void> {
    if (search.quit || entry.depth < search.minDepth) return;
    try {
      if ((await test(entry)) && !search.acts && !search.quit) output.stdout += `${entry.shown}\n`;
    } catch (error) {
      fail(entry, error);
    }
  }

  return {
    follow,
    willEnter: (directory) => !search.steers && directory.depth < search.maxDepth,
    async enter(entry) {
      if (!search.contentsFirst) await evaluate(entry);
      return entry.depth < search.maxDepth && !search.quit && !search.pruned.has(entry);
    },
    leave: search.contentsFirst ? evaluate : undefined,
    loop: (entry) => output.fail(`File system loop detected at '${entry.shown}'`),
    fail,
  };
}
