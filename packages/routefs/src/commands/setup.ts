import { addToolFlags } from "@routefs/cli/internal";
import { addJsonFlag } from "../output/print.js";
import { clients } from "../setup/clients.js";
import { addSetupFlags, withoutSetupWords, type SetupFlags } from "../setup/flags.js";
import { guideText } from "../setup/guide.js";
import { install, merges } from "../setup/install.js";
import { cautions, planLaunch } from "../setup/launch.js";
import { addSources } from "../sources/command-line.js";
import type { Run } from "../subcommand.js";

/** `routefs setup CLIENT [SOURCE...]` */
export const run: Run = async (command, args) => {
  const known = [...clients.keys()];
  addSetupFlags(command.usage(`${known.join("|")} [SOURCE...] [options]`));
  command.addHelpText("after", "\nThe sources (default: .) and other options go to routefs mcp.");
  const print = addJsonFlag(command);
  const readTools = addToolFlags(command);
  const planSession = await addSources(command, args);

  const [word = "", ...named] = command.parse(args, { from: "user" }).args;
  const client = clients.get(word.toLowerCase());
  if (!client) {
    const problem = word ? `${JSON.stringify(word)} is no client` : "name a client first";
    return command.error(`${problem}; choose from ${known.join(", ")}`);
  }
  const { write, name, env = [] } = command.opts<SetupFlags>();
  // The word is not repeated, as it may be NAME=SECRET.
  if (!env.every((variable) => /^[a-z_]\w*$/i.test(variable))) {
    command.error("--env takes a variable's name alone; its value stays in the environment");
  }

  // What `routefs mcp` would refuse is refused now, while someone is there to read why.
  readTools();
  const implied = named.length === 0 ? ["."] : [];
  const sources = [...implied, ...named];
  const { workspaces, variables, store } = await planSession(sources);
  const launch = await planLaunch({
    name,
    args: [...implied, ...withoutSetupWords(args, word)],
    variables: [...env, ...variables],
    store,
    workspaces,
    namesStore: "store" in command.opts(),
  });

  const all = merges(client, launch, guideText(name, sources));
  const files = all.map(({ path, merge }) => ({ path, text: merge("") }));
  const written = write ? await install(all) : [];
  const body = write
    ? written.map(({ path, outcome }) => `${path}: ${outcome}`)
    : files.flatMap(({ path, text }) => [`In ${path}:`, "", ...text.split("\n")]);
  await print({ client: word.toLowerCase(), server: launch, files, written }, [
    ...body,
    ...cautions(launch),
    write ? client.nextStep : "Add --write to merge these in.",
  ]);
  return 0;
};
