import { createRequire } from "node:module";
import type { CliDefinition } from "@routefs/cli";
import { z } from "zod";
import { SET_A_KEY } from "./api/credentials.js";
import { checkedLinear } from "./linear.js";

const options = z
  .object({
    demo: z.boolean().describe("show a built-in workspace of sample data; needs no key or network"),
    team: z.array(z.string()).default([]).describe("show only this team, by key or name"),
    apiUrl: z.string().optional().describe("the GraphQL API's URL, in place of Linear's own"),
  })
  .refine(({ demo, apiUrl }) => !demo || apiUrl === undefined, {
    message: "--demo uses no API; leave out either --demo or --api-url",
  });

/** Linear on a command line: all of `routefs-linear`, and the source `linear` of `routefs`. */
export const command: CliDefinition<typeof options> = {
  name: "routefs-linear",
  version: createRequire(import.meta.url)("../package.json").version,
  description:
    "Linear as a directory. Set LINEAR_API_KEY to an API key, or LINEAR_ACCESS_TOKEN to an OAuth token.",
  options,

  async create({ demo, team: teams, apiUrl }, { log }) {
    if (demo) {
      log("Demo: this is made-up sample data, and edits last until the command ends.");
      return checkedLinear({ demo, teams });
    }
    const { LINEAR_API_KEY: apiKey, LINEAR_ACCESS_TOKEN: accessToken } = process.env;
    if (!apiKey && !accessToken)
      throw new Error(`no Linear API key; ${SET_A_KEY}; to try it without one, add --demo`);
    return checkedLinear({ apiKey, accessToken, apiUrl, teams, onProgress: log });
  },

  examples: (root, { demo, team }) =>
    demo && team.length === 0
      ? [
          `ls ${root}/teams/engineering/issues/active`,
          `cat ${root}/issues/by-id/ENG-1/content.md`,
          `cat ${root}/issues/by-id/ENG-1/assignee/info.json`,
          `ls ${root}/issues/search/auth%20bug`,
          `grep -ri crash ${root}/issues/by-id`,
          `echo 'Seen in Safari too.' >> ${root}/issues/by-id/ENG-1/content.md`,
        ]
      : [
          `ls ${root}/teams ${root}/users`,
          `ls ${root}/teams/*/issues/active`,
          `ls ${root}/issues/search/bug`,
        ],
};
