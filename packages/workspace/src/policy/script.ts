import type { ScriptNode, SimpleCommandNode, WordNode } from "just-bash";
import type { Effect, Word } from "./effect.js";
import { mutates, unreadable } from "./finding.js";
import { checkPaths, STREAM } from "./paths.js";
import { checkVariables } from "./variables.js";

type Redirection = SimpleCommandNode["redirections"][number];

/** The nodes that do something themselves. All others only hold further nodes. */
type Acting =
  | SimpleCommandNode
  | SimpleCommandNode["assignments"][number]
  | Redirection
  | ScriptNode["statements"][number]
  | { readonly type: "For"; readonly variable: string }
  | { readonly type: "ArithCommandSubst"; readonly command: string }
  | { readonly type: "BadSubstitution" | "ArithSyntaxError" | "ArithBracedExpansion" };

/** Every command, redirect and assignment in a shell script, whichever branch holds it. */
export async function readScript(script: string): Promise<Effect[]> {
  const { parse } = await import("just-bash").catch((cause: unknown) => {
    throw new Error("classifying a shell script needs its parser: npm install just-bash", {
      cause,
    });
  });
  try {
    return Array.from(nodesOf(parse(script))).flatMap(effectsOf);
  } catch {
    return [unreadable("a script that does not parse")];
  }
}

/** Goes by shape, so that no kind of nesting, present or future, can hide a command. */
function* nodesOf(value: unknown): Generator<Acting> {
  if (typeof value !== "object" || value === null) return;
  // Nodes of other types meet no case in `effectsOf`.
  if ("type" in value) yield value as Acting;
  for (const child of Object.values(value)) yield* nodesOf(child);
}

function effectsOf(node: Acting): Effect[] {
  switch (node.type) {
    case "SimpleCommand":
      return node.name ? [{ runs: [node.name, ...node.args].map(textOf) }] : [];
    case "Redirection":
      return redirect(node);
    case "Assignment":
      return checkVariables([node.name]);
    case "For":
      return checkVariables([node.variable]);
    case "ArithCommandSubst":
      return [{ script: node.command }];
    case "Statement":
      return node.deferredError ? [unreadable("a script that does not parse")] : [];
    case "BadSubstitution":
    case "ArithSyntaxError":
    case "ArithBracedExpansion":
      return [unreadable("an expansion")];
    default:
      return [];
  }
}

function redirect({ operator, target }: Redirection): Effect[] {
  if (target.type === "HereDoc" || operator === "<<<") return [];
  const path = textOf(target);
  const isDescriptor = operator.endsWith("&") && /^(\d+-?|-)$/.test(path ?? "");
  if (isDescriptor || STREAM.test(path ?? "")) return [];
  const writes = operator.includes(">") ? [mutates(`the redirect ${operator}`)] : [];
  return [...writes, ...checkPaths([path], "a redirect")];
}

function textOf({ parts }: Pick<WordNode, "parts">): Word {
  const texts = parts.map((part): Word => {
    switch (part.type) {
      case "Literal":
      case "SingleQuoted":
      case "Escaped":
        return part.value;
      case "DoubleQuoted":
        return textOf(part);
      case "Glob":
        // An extended glob keeps its substitutions as text.
        return /[$`]/.test(part.pattern) ? undefined : part.pattern;
      case "TildeExpansion":
        return `~${part.user ?? ""}`;
      case "ProcessSubstitution":
        return "/dev/fd/63";
      default:
        return undefined;
    }
  });
  return texts.includes(undefined) ? undefined : texts.join("");
}
