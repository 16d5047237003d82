import { disclosures, parseSpec } from "@routefs/connectors";
import { catalog } from "../../connectors/catalog.js";
import { descriptionOf, disclosure } from "../../connectors/disclosure.js";
import { install, isConnectorName } from "../../connectors/installed.js";
import { obtain } from "../../connectors/obtain.js";
import { listingMistakes } from "../../connectors/spec-file.js";
import { addJsonFlag, log } from "../../output/print.js";
import { ask, canAsk, isYes } from "../../output/prompt.js";
import { visible } from "../../output/text.js";
import { services } from "../../sources/services.js";
import type { Run } from "../../subcommand.js";

interface Flags {
  readonly spec?: string;
  readonly name?: string;
  readonly force?: true;
  readonly yes?: true;
}

/** `routefs connectors add PATH|GIT_URL` */
export const run: Run = async (command, args) => {
  command
    .argument("<PATH|GIT_URL>")
    .option("--spec <path|name>", "choose the spec, in a repository that has several")
    .option("--name <name>", "install it under this name (default: the spec's own)")
    .option("--force", "replace a shipped or installed connector of that name")
    .option("-y, --yes", "install it without asking");
  const print = addJsonFlag(command);
  const [word] = command.parse(args, { from: "user" }).args;
  if (!word) return command.error("name a spec's file, or a git URL");
  const flags = command.opts<Flags>();

  const { bytes, file, from } = await obtain(word, flags.spec);
  const spec = await listingMistakes(command, async () => parseSpec(bytes, { file }));
  const name = flags.name ?? spec.name.toLowerCase();
  checkName(name, flags);

  const replaced = catalog().get(name);
  log(`${name}, from ${visible(from)}`);
  if (spec.description) log(`  It says: ${JSON.stringify(descriptionOf(spec))}`);
  disclosure(spec).forEach(log);
  if (replaced) log(`It takes the place of the ${replaced.kind} connector ${name}.`);
  if (!flags.yes) await confirm(name);

  const installed = install(name, bytes);
  await print({ name, file: installed, from, disclosures: disclosures(spec) }, [
    `Installed ${name}. Try: routefs connectors check ${name} --live`,
  ]);
  return 0;
};

function checkName(name: string, { force }: Flags): void {
  if (!isConnectorName(name)) {
    throw new Error(
      `${JSON.stringify(name)} cannot name a connector; ` +
        "give --name one lower-case word, such as my-shop",
    );
  }
  if (services.has(name)) throw new Error(`${name} is built in; choose another --name`);
  const kind = catalog().get(name)?.kind;
  if (kind && !force) {
    throw new Error(
      `${name} is already ${kind}; choose another --name, or replace it with --force`,
    );
  }
}

async function confirm(name: string): Promise<void> {
  if (!canAsk()) {
    throw new Error("there is no terminal to ask on; if the above is right, add --yes");
  }
  if (!isYes(await ask(`Install ${name}? [y/N] `))) throw new Error("nothing was installed");
}
