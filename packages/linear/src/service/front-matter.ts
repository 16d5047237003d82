import { Document, isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { failure } from "./failure.js";
import { withLineFeeds } from "./text.js";

const MAX_FRONT_MATTER_CHARACTERS = 65_536;
const FENCE = /^---[ \t]*$/;
const QUOTE_HINT = "put text that holds : # or other punctuation in double quotes";

/** What front matter can show. */
export type Value = string | number | null | readonly string[];

/** One key as it was written. Scalars stay text, so that a title of `1.10` is not the number 1.1. */
export interface Field {
  /** In lower case. */
  readonly key: string;
  readonly value: string | null | readonly string[];
  readonly line: number;
  /** Whether a `#` after unquoted text began a comment, which the writer may have meant as text. */
  readonly cutByComment: boolean;
}

/** A Markdown file, taken apart. */
export interface Parts {
  /** Empty if the file has no front matter. */
  readonly fields: readonly Field[];
  readonly body: string;
}

/** Markdown with `fields` as YAML front matter, one line for each key so that `grep` and `sed` work. */
export function formatMarkdown(fields: Readonly<Record<string, Value>>, body: string): string {
  const document = new Document(fields);
  for (const key of Object.keys(fields)) {
    const node = document.get(key, true);
    if (isSeq(node)) node.flow = true;
    if (isScalar(node) && /\n/.test(String(node.value))) node.type = "QUOTE_DOUBLE";
  }
  const yaml = document.toString({
    lineWidth: 0,
    flowCollectionPadding: false,
    doubleQuotedMinMultiLineLength: Infinity,
  });
  const text = trimBody(body);
  return `---\n${yaml}---\n${text && `\n${text}\n`}`;
}

/** Takes a file apart. Only the first two fences count, so the body may hold `---` too. */
export function parseMarkdown(text: string): Parts {
  const lines = text.split("\n");
  const open = lines.findIndex((line) => line.trim() !== "");
  if (!FENCE.test(lines[open] ?? "")) return { fields: [], body: trimBody(text) };
  const close = lines.findIndex((line, index) => index > open && FENCE.test(line));
  if (close === -1) {
    throw invalid(open + 1, "the front matter is never closed; end it with a line of ---");
  }
  return {
    fields: parseFields(lines.slice(open + 1, close).join("\n"), open + 1),
    body: trimBody(lines.slice(close + 1).join("\n")),
  };
}

/** A body without the blank lines around it. The first line keeps its indent, which may mean code. */
export function trimBody(body: string): string {
  const text = withLineFeeds(body).trimEnd();
  const start = text.length - text.trimStart().length;
  return text.slice(text.lastIndexOf("\n", start) + 1);
}

/** The refusal of a file because of one of its lines. */
export function invalid(line: number, reason: string): Error {
  return failure("EINVAL", `line ${line}: ${reason}`);
}

function parseFields(yaml: string, fenceLine: number): Field[] {
  if (yaml.length > MAX_FRONT_MATTER_CHARACTERS) {
    throw invalid(
      fenceLine,
      `front matter is limited to ${MAX_FRONT_MATTER_CHARACTERS} characters`,
    );
  }
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => fenceLine + lineCounter.linePos(offset).line;
  const { contents, errors, warnings } = parseDocument(yaml, {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const problem = errors[0] ?? warnings[0];
  if (problem) {
    throw invalid(lineAt(problem.pos[0]), `not valid YAML (${problem.message}); ${QUOTE_HINT}`);
  }
  if (yaml.trim() === "") return [];
  if (!isMap(contents)) {
    throw invalid(
      fenceLine,
      "--- opens front matter, which must be `key: value` lines; to start the text with a rule, write ***",
    );
  }

  const fields = new Map<string, Field>();
  for (const pair of contents.items) {
    const line = lineAt(pair.key?.range[0] ?? 0);
    const key = (scalarText(pair.key, line) ?? "").toLowerCase();
    if (fields.has(key)) throw invalid(line, `"${key}" is given twice; keep one`);
    const node = pair.value;
    const value = isSeq(node)
      ? node.items.flatMap((item) => scalarText(item, line) ?? [])
      : scalarText(node, line);
    const cutByComment =
      isScalar(node) && node.type === "PLAIN" && /^[ \t]+#/.test(yaml.slice(node.range[1]));
    fields.set(key, { key, value, line, cutByComment });
  }
  return [...fields.values()];
}

function scalarText(node: unknown, line: number): string | null {
  if (node === null) return null;
  if (!isScalar(node) || node.anchor || node.tag) {
    throw invalid(line, `a value must be text or a list of text; ${QUOTE_HINT}`);
  }
  return node.value === null ? null : (node.source ?? String(node.value));
}
