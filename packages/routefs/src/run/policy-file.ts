import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import {
  commandClasses,
  decisions,
  type CommandClass,
  type Decision,
} from "@routefs/workspace/policy";
import { RunError } from "./report.js";

const MAX_BYTES = 2 ** 20;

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
    throw new RunError("BAD_POLICY", `${where}: ${RunError.from(error, "BAD_POLICY").message}`);
  }
}

function toRules(document: unknown): Rules {
  const rules: Rules = { policy: {}, commands: Object.create(null) };
  const seen = new Set<string>();
  for (const [spelling, value] of entriesOf(document, "destructive: deny")) {
    const key = oneOf([...commandClasses, "commands", "version"], spelling);
    if (seen.has(key)) throw new Error(`${key} is given twice; keep one`);
    seen.add(key);
    if (key === "version") {
      if (Number(value) !== 1) throw new Error("this routefs reads only version 1; upgrade it");
    } else if (key === "commands") {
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

/** Letter case does not count, nor whether words are joined by `-`, `_` or a space. */
function oneOf<const T extends string>(choices: readonly T[], given: unknown, where = ""): T {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_\s]/g, "");
  const found = choices.find(
    (choice) => typeof given === "string" && plain(choice) === plain(given),
  );
  if (found) return found;
  throw new Error(`${where}${JSON.stringify(given ?? "")} is not one of ${choices.join(", ")}`);
}

async function readYaml(file: string): Promise<unknown> {
  const bytes = await buffer(createReadStream(file, { end: MAX_BYTES }));
  if (bytes.length > MAX_BYTES) throw new Error("a policy file is at most 1 MiB");
  const { parse } = await import("yaml");
  return parse(decode(bytes).replace(/\r\n?/g, "\n"), { mapAsMap: true, logLevel: "error" });
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0") || text.includes("\uFFFD")) {
    throw new Error("its encoding cannot be told; save it as UTF-8");
  }
  return text.replace(/^\uFEFF+/, "");
}
