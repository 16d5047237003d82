import type { CommandNode, PipelineNode, StatementNode, TransformPlugin } from "just-bash";
import { liftDirectoryGlobs } from "./directory-globs.js";
import type { Script, StepKind } from "./script.js";
import {
  group,
  hiddenCall,
  literal,
  pipeline,
  redirect,
  spelling,
  variable,
  type Redirection,
} from "./syntax.js";

/**
 * just-bash tells a filesystem nothing of how a command ended, and has no way for a failed write
 * to fail the command. So a pipeline that writes to a file runs between two calls of this command:
 *
 *     { MARKER begin …; cat a > b; MARKER end "$?" …; }
 */
export const MARKER = "__routefs_step";

/** They run code that just-bash parses without plugins, so nothing in it is marked. */
const OPAQUE = /^(eval|source|\.)$|^(?!(\/usr)?\/bin\/).*\//;

/** The plugin that puts the markers in, also within `$(…)`, functions and `bash -c`. */
export function markPipelines(script: Script): TransformPlugin {
  let sites = 0;

  function visit(node: unknown): void {
    if (typeof node !== "object" || node === null) return;
    for (const child of Object.values(node)) visit(child);
    if (isStatement(node)) mark(node);
    // A marker cannot run with stderr closed, and a script loses nothing by discarding it instead.
    else if (closesStderr(node)) Object.assign(node, redirect(2, ">", "/dev/null"));
  }

  function mark(statement: StatementNode): void {
    const kinds = statement.pipelines.map(kindOf);
    const preludes = statement.pipelines.map(({ commands }) =>
      commands.flatMap((command) => liftDirectoryGlobs(command, () => ++sites)),
    );
    if (kinds.every((kind) => kind === undefined) && preludes.flat().length === 0) return;
    statement.pipelines = statement.pipelines.map((original, index) => {
      const kind = kinds[index];
      const isLast = index === kinds.length - 1;
      const pipelines: PipelineNode[] = [
        ...(preludes[index] ?? []),
        { ...original, negated: false, timed: false },
      ];
      if (kind) {
        const site = `${kind}:${original.commands.length}:${++sites}`;
        pipelines.unshift(marker("begin", site));
        pipelines.push(marker("end", site));
      }
      if (pipelines.length === 1 && !isLast) return original;
      const operators: StatementNode["operators"] = pipelines.slice(1).map(() => ";");
      // `set -e` acts inside a group wherever the group stands, but spares the left side of `&&`.
      // That exemption lingers, so the last pipeline gets a group even if it needs no markers.
      if (!isLast || original.negated) {
        pipelines.push(pipeline(group()));
        operators.push("&&");
      }
      const body = group({ type: "Statement", pipelines, operators, background: false });
      return { ...original, commands: [body], pipeStderr: undefined };
    });
  }

  return {
    name: "routefs",
    transform({ ast }) {
      script.parsed++;
      if (!takesArguments(ast.statements)) visit(ast);
      return { ast };
    },
  };
}

/** `xargs` and the like run a lone name, and hand the arguments to whatever command comes first. */
function takesArguments([first, second]: StatementNode[]): boolean {
  const [command, ...others] = first?.pipelines.flatMap(({ commands }) => commands) ?? [];
  if (second || others.length > 0 || command?.type !== "SimpleCommand") return false;
  return command.args.length + command.redirections.length === 0;
}

function isStatement(node: object): node is StatementNode {
  return "type" in node && node.type === "Statement";
}

function closesStderr({ fd, operator, target }: Partial<Redirection>): boolean {
  return fd === 2 && operator === ">&" && target?.type === "Word" && spelling(target) === "-";
}

function kindOf({ commands }: PipelineNode): StepKind | undefined {
  const names = commands.map(nameOf);
  const writes = names.includes("tee") || commands.some(redirectsToFile);
  // What `exec` opens is for the commands after it, so its own end decides nothing.
  if (names.includes("exec")) return undefined;
  if (names.some((name) => OPAQUE.test(name))) return "opaque";
  return writes ? "redirect" : undefined;
}

function nameOf(command: CommandNode): string {
  return command.type === "SimpleCommand" && command.name ? spelling(command.name) : "";
}

function redirectsToFile(command: CommandNode): boolean {
  if (command.type === "FunctionDef") return false;
  return command.redirections.some(({ operator, target }) => {
    if (!operator.includes(">") || target.type === "HereDoc") return false;
    const harmless = operator === ">&" ? /^[12-]$/ : /^\/dev\/(null|stdout|stderr)$/;
    return !harmless.test(spelling(target));
  });
}

/** It is handed `$?`, `PIPESTATUS` and `$_` so as to leave them as they are. */
function marker(edge: "begin" | "end", site: string): PipelineNode {
  const kept = ["?", "PIPESTATUS[@]", "_"].map(variable);
  return hiddenCall(MARKER, [literal(edge), literal(site), ...kept]);
}
