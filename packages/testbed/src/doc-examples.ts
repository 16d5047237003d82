import { readFileSync } from "node:fs";

/** A fenced block of a Markdown file. */
export interface DocExample {
  /** The first word after the opening fence, such as `ts`; empty if there is none. */
  readonly language: string;
  readonly code: string;
  /** The nearest heading above, without its `#` marks. */
  readonly heading: string;
}

const HEADING_OR_BLOCK = /^#+ +(.*)$|^( *)(`{3,}|~{3,}) *(\S*).*\n([^]*?)^ *\3 *$/gm;

/** The fenced blocks of a Markdown file, in order. */
export function docExamples(markdownPath: URL | string): DocExample[] {
  const examples: DocExample[] = [];
  let heading = "";
  for (const match of readFileSync(markdownPath, "utf8").matchAll(HEADING_OR_BLOCK)) {
    const [, title, indent = "", , language = "", body = ""] = match;
    if (title !== undefined) heading = title;
    else
      examples.push({ language, heading, code: body.replace(new RegExp(`^${indent}`, "gm"), "") });
  }
  return examples;
}
