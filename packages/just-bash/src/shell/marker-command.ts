import type { Command } from "just-bash";
import { MARKER } from "./markers.js";
import type { Script } from "./script.js";

/** The command that `markPipelines` calls. */
export function markerCommand(script: Script): Command {
  return {
    name: MARKER,
    async execute([edge, site = "", status, ...rest]) {
      const [kind, stages] = site.split(":");
      const statuses = rest.slice(0, -1).map(Number);
      const unchanged = { stdout: "", stderr: "", exitCode: Number(status) };
      if (statuses.length > 0) Object.assign(unchanged, { internalPipeStatusOverride: statuses });
      if (edge === "begin") script.begin(kind === "redirect" ? kind : "opaque", site);
      const step = edge === "end" && script.stepAt(site);
      if (!step) return unchanged;

      const failed = status !== "0" || (stages !== "1" && statuses.some((code) => code !== 0));
      const { faultCount } = script;
      const stdout = script.end(
        step,
        failed ? "failed" : kind === "redirect" ? "succeeded" : "unseen",
      );
      const refused = step.withheld.length > 0 || script.faultCount > faultCount;
      if (!refused) return { ...unchanged, stdout };
      return { stdout, stderr: "", exitCode: unchanged.exitCode || 1 };
    },
  };
}
