import type { Limits, ListenOptions, ServerOptions } from "@routefs/server";
import { type Command } from "commander";
import { wholeNumber } from "../arguments.js";
import { log } from "../output/print.js";
import { limitsHelp, parseLimit } from "./limit-flag.js";

/** What the flags of `routefs serve` ask for. */
export interface ServeFlags {
  readonly server: Pick<ServerOptions, "allowAnonymous" | "limits">;
  readonly listen: ListenOptions;
  readonly graceMs: number;
}

interface Parsed {
  port: number;
  host: string;
  allowAnonymous?: true;
  limit?: Partial<Limits>;
  trustProxy?: number | true;
  stallSeconds: number;
  graceSeconds: number;
  quiet?: true;
}

const DAY_SECONDS = 86_400;

/** Adds the flags of `routefs serve`. Gives the function that, after parsing, reads them. */
export function addServeFlags(command: Command): () => ServeFlags {
  command
    .option(
      "--port <number>",
      "listen on this port; 0 is any free one",
      wholeNumber(0, 65_535),
      8787,
    )
    .option(
      "--host <address>",
      "listen on this address; any but loopback lets other machines in, without TLS",
      "127.0.0.1",
    )
    .option("--allow-anonymous", "give a caller with no key a workspace that expires")
    .option("--limit <name=value>", "change one of the limits below (repeatable)", parseLimit)
    .option(
      "--trust-proxy [count]",
      "believe the X-Forwarded- headers of the proxy in front, or of so many in a row",
      wholeNumber(0, 16),
    )
    .option(
      "--stall-seconds <number>",
      "drop a client that stalls for so long",
      wholeNumber(1, DAY_SECONDS),
      60,
    )
    .option(
      "--grace-seconds <number>",
      "on a stop, wait so long for running requests",
      wholeNumber(0, DAY_SECONDS),
      30,
    )
    .option("--quiet", "log failures only, not each request")
    .addHelpText("after", ["\nLimits, with their defaults:", ...limitsHelp()].join("\n  "));

  return () => {
    const { port, host, allowAnonymous, limit, trustProxy = 0, ...rest } = command.opts<Parsed>();
    return {
      server: { allowAnonymous, limits: limit },
      listen: {
        port,
        host,
        trustProxy: Number(trustProxy),
        stallMs: rest.stallSeconds * 1000,
        log: rest.quiet ? undefined : log,
      },
      graceMs: rest.graceSeconds * 1000,
    };
  };
}
