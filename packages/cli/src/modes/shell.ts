import { Repl } from "../shell/repl.js";
import { signalStatus } from "../shell/signal-status.js";
import type { Session } from "./mode.js";

/** Runs the commands of standard input, until its end, `exit` or a signal. */
export async function runShell(session: Session): Promise<number> {
  const { readOnly, reporter, examples, interruption } = session;
  const isInteractive = Boolean(process.stdin.isTTY && process.stderr.isTTY);
  if (isInteractive) {
    reporter.log(
      `A bash shell on the tree${readOnly ? ", read-only" : ""}. Tab completes, Ctrl-D ends.`,
    );
    const commands = examples(".").map((command) => `  ${command}`);
    if (commands.length > 0) reporter.log(["", "Try:", ...commands, ""].join("\n"));
  }

  const repl = new Repl(session, isInteractive);
  let signalled: number | undefined;
  void interruption().then((signal) => {
    signalled = signalStatus(signal);
    repl.stop();
  });
  const status = await repl.run().finally(() => repl.stop());
  return signalled ?? status;
}
