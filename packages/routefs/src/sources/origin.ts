import { Command } from "commander";
import { folderSource, moduleSource } from "./local.js";
import { addServiceFlags } from "./service-flags.js";
import { services } from "./services.js";
import type { Origin, Source } from "./source.js";
import { workspaceSource } from "./workspace.js";

/** The source that once gave `origin`. */
export async function sourceFrom(origin: Origin): Promise<Source> {
  switch (origin.kind) {
    case "folder":
      return folderSource(origin.path);
    case "module":
      return moduleSource(origin.path);
    case "workspace":
      return workspaceSource(origin.workspace);
    case "service":
      return serviceSource(origin.service, origin.flags);
  }
}

async function serviceSource(name: string, flags: readonly string[]): Promise<Source> {
  const service = (await services.get(name)?.())?.command;
  const command = new Command()
    .helpOption(false)
    .configureOutput({ outputError() {} })
    .exitOverride(({ message }) => {
      throw new Error(`${name}: ${message.replace(/^error: /, "")}`);
    });
  const readServices = addServiceFlags(command, new Map(service ? [[name, service]] : []));
  if (service) command.parse(flags, { from: "user" });
  const source = (await readServices(new Set([name]))).get(name);
  if (!source) throw new Error(`this routefs has no service named ${name}; upgrade it`);
  return source;
}
