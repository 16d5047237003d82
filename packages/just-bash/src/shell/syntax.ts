import type {
  CommandNode,
  PipelineNode,
  SimpleCommandNode,
  StatementNode,
  WordNode,
} from "just-bash";

/** A redirection in just-bash's syntax tree. */
export type Redirection = SimpleCommandNode["redirections"][number];

/** A call of one of the shell's hidden commands. */
export function hiddenCall(name: string, args: WordNode[]): PipelineNode {
  return pipeline({
    type: "SimpleCommand",
    assignments: [],
    name: literal(`/usr/bin/${name}`),
    args,
    // Its output is for stderr, while the line that `set -x` prints for it is for nobody.
    redirections: [redirect(1, ">&", "2"), redirect(2, ">&", "-")],
  });
}

/** The word's text, with a `$` for each part that is only known when it runs. */
export function spelling({ parts }: Pick<WordNode, "parts">): string {
  return parts
    .map((part) => {
      if (part.type === "DoubleQuoted") return spelling(part);
      return part.type === "Literal" || part.type === "SingleQuoted" ? part.value : "$";
    })
    .join("");
}

/** `a | b` */
export function pipeline(...commands: CommandNode[]): PipelineNode {
  return { type: "Pipeline", commands, negated: false };
}

/** `{ a; b; }` */
export function group(...body: StatementNode[]): CommandNode {
  return { type: "Group", body, redirections: [] };
}

/** `2> target` */
export function redirect(
  fd: number,
  operator: Redirection["operator"],
  target: string,
): Redirection {
  return { type: "Redirection", fd, operator, target: literal(target) };
}

/** A word that stands for itself. */
export function literal(value: string): WordNode {
  return { type: "Word", parts: [{ type: "Literal", value }] };
}

/** `"$parameter"` */
export function variable(parameter: string): WordNode {
  const expansion = { type: "ParameterExpansion", parameter, operation: null } as const;
  return { type: "Word", parts: [{ type: "DoubleQuoted", parts: [expansion] }] };
}
