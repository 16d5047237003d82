import { messageOf } from "@routefs/core/internal";
import { checkVersion, oneOf, readSettingsText } from "@routefs/service/internal";
import {
  commandClasses,
  decisions,
  type CommandClass,
  type Decision,
} from "@routefs/workspace/policy";
import { RunError } from "./report.js";

/** What a policy file and the flags say. */
export interface Rules {
  readonly policy: Partial<Record<CommandClass, Decision>>;
  readonly commands: Record<string, CommandClass>;
}

/** Reads `--policy FILE`, and then each `--on CLASS=DECISION` over it. */
export async function readRules(
  file: string | undefined,
  overrides: readonly string[],
): Promise<Rules> {
  let rules: Rules = { policy: {}, commands: {} };
  let where = file;
  try {
    if (file !== undefined) rules = toRules(await readYaml(file));
    for (const override of overrides) {
      where = `--on ${override}`;
      const [name, ...answer] = override.split("=");
      rules.policy[oneOf(commandClasses, name)] = oneOf(decisions, answer.join("="));
    }
    return rules;
  } catch (error) {
    throw new RunError("BAD_POLICY", `${where}: ${messageOf(error)}`);
  }
}

function toRules(document: unknown): Rules {
  const rules: Rules = { policy: {}, commands: Object.create(null) };
  const seen = new Set<string>();
  for (const [spelling, value] of entriesOf(document, "destructive: deny")) {
    const key = oneOf([...commandClasses, "commands", "version"], spelling);
    if (seen.has(key)) throw new Error(`${key} is given twice; keep one`);
    seen.add(key);
    if (key === "version") checkVersion(value);
    else if (key === "commands") {
      for (const [start, name] of entriesOf(value ?? new Map(), "npm test: mutating")) {
        rules.commands[String(start)] = oneOf(commandClasses, name, `${start}: `);
      }
    } else rules.policy[key] = oneOf(decisions, value, `${key}: `);
  }
  return rules;
}

function entriesOf(value: unknown, example: string): Map<unknown, unknown> {
  if (value instanceof Map) return value;
  throw new Error(`expected keys with values, as in "${example}"`);
}

async function readYaml(file: string): Promise<unknown> {
  const { parse } = await import("yaml");
  return parse(await readSettingsText(file), { mapAsMap: true, logLevel: "error" });
}
