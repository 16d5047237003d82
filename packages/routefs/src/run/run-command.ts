import type { FsError } from "@routefs/core";
import { mount, type MountOptions } from "@routefs/mount";
import type { Workspace } from "@routefs/workspace";
import { classify, decide } from "@routefs/workspace/policy";
import { currentActor } from "../actor.js";
import { listAsLive, unlistedWarning } from "../mounts/live.js";
import { openWorkspace } from "../workspaces/open.js";
import { enforce } from "./approval.js";
import { watchChanges } from "./changed-files.js";
import { execute } from "./execute.js";
import { withFolders, type Folders } from "./folders.js";
import { readRules } from "./policy-file.js";
import { RunError, type Report } from "./report.js";
import { SignalRelay } from "./signals.js";

const MAX_FILE_ERRORS = 100;

/** What the command line asks for. */
export interface RunSettings extends Pick<MountOptions, "transport"> {
  readonly name: string;
  readonly store: string;
  readonly policy?: string;
  readonly on?: readonly string[];
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  /** Whether the command's output goes into the report. */
  readonly json: boolean;
  readonly log: (line: string) => void;
}

/** Judges the report's command and, if it may, runs it in the workspace. Fills the report in. */
export async function runCommand(report: Report, settings: RunSettings): Promise<void> {
  const { policy, commands } = await readRules(settings.policy, settings.on ?? []);
  const classification = await classify(report.command, { commands });
  Object.assign(report, classification, { decision: decide(classification, policy) });
  if (settings.dryRun) return;

  const signals = new SignalRelay();
  await withFolders(async (folders) => {
    const context = { log: settings.log, mountPoint: folders.mountPoint };
    const { workspace, close } = await openWorkspace(settings.store, settings.name, context).catch(
      RunError.rethrowAs("NO_WORKSPACE"),
    );
    await audited(report, workspace, async () => {
      await enforce(report, settings);
      await runMounted(report, workspace, { ...settings, ...folders, signals });
    }).finally(close);
  });
}

async function runMounted(
  report: Report,
  workspace: Workspace,
  settings: RunSettings & Folders & { signals: SignalRelay },
): Promise<void> {
  const { mountPoint, pipes, transport, json, signals, store, log } = settings;
  const changedFiles = await watchChanges(workspace);
  const onError = ({ path, reason }: FsError): void => {
    if (report.fileErrors.length < MAX_FILE_ERRORS) report.fileErrors.push({ path, reason });
  };
  // A signal is for the command, which may still need the mount to clean up.
  const handle = await mount(workspace.fs, {
    mountPoint,
    transport,
    onError,
    endOnSignal: false,
  }).catch(RunError.rethrowAs("NO_MOUNT"));
  try {
    report.mountPoint = handle.mountPoint;
    await listAsLive(handle.mountPoint, { workspaces: [{ name: workspace.name, store }] }).catch(
      (error: unknown) => log(unlistedWarning(error)),
    );
    if (report.decision !== "allow") {
      report.checkpoint = (await workspace.checkpoint(`before ${report.program}`)).id;
    }
    await execute(report, {
      directory: handle.mountPoint,
      pipeFolder: json ? pipes : undefined,
      signals,
    });
  } finally {
    await handle.unmount();
  }
  report.changedFiles = await changedFiles();
}

/** Logs `work` as a tool call, however it ends. */
async function audited(
  report: Report,
  { log }: Workspace,
  work: () => Promise<void>,
): Promise<void> {
  const start = performance.now();
  let error: string | undefined;
  try {
    await work();
    if (report.exitCode !== 0) error = `exit status ${report.exitCode}`;
  } catch (cause) {
    error = RunError.from(cause, "FAILED").code;
    throw cause;
  } finally {
    await log.record({
      tool: "run",
      path: report.program,
      actor: currentActor(),
      durationMs: Math.round(performance.now() - start),
      error,
    });
  }
}
