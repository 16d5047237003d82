import { runCli } from "@routefs/cli";
import { createFileSystem, list, read } from "@routefs/core";
import { z } from "zod";

const ZONES = Intl.supportedValuesOf("timeZone").filter((zone) => zone.includes("/"));

await runCli({
  name: "clock",
  version: "1.0.0",
  description: "The time around the world, as files",
  options: z.object({
    locale: z.string().default("en-GB").describe("how to write the time"),
    at: z.iso
      .datetime()
      .optional()
      .describe("a moment to show in place of now: 2030-01-01T12:00:00Z"),
  }),

  create: ({ locale, at }) =>
    createFileSystem({
      ":region": {
        [list]: () => [...new Set(ZONES.map(regionOf))].map((region) => ({ region })),
        ":city": {
          [list]: (c) =>
            ZONES.filter((zone) => regionOf(zone) === c.params.region).map((zone) => ({
              city: zone.slice(c.params.region.length + 1),
            })),
          [read]: (c) => {
            const timeZone = `${c.params.region}/${c.params.city}`;
            const moment = new Date(at ?? Date.now());
            return `${moment.toLocaleTimeString(locale, { timeZone, timeStyle: "short" })}\n`;
          },
        },
      },
    }),

  examples: (root) => [`ls ${root}/Europe`, `cat ${root}/Asia/Tokyo`],
});

function regionOf(zone: string): string {
  return zone.slice(0, zone.indexOf("/"));
}
