import type { IssueChanges } from "./api/client.js";
import type { Issue } from "./api/records.js";
import { failure } from "./service/failure.js";
import {
  type Field,
  formatMarkdown,
  invalid,
  parseMarkdown,
  trimBody,
  type Value,
} from "./service/front-matter.js";
import { decodeText } from "./service/text.js";

/** Indexed by Linear's number for each. */
const PRIORITIES = ["none", "urgent", "high", "medium", "low"];

/** The text of an issue's `content.md`. */
export function renderIssue(issue: Issue): string {
  return formatMarkdown(frontMatter(issue), issue.description ?? "");
}

/** What a saved `content.md` changes in `issue`. A key that the file leaves out stays as it is. */
export function changesIn(data: Uint8Array, issue: Issue): IssueChanges {
  const { fields, body } = parseMarkdown(decodeText(data));
  if (fields.length === 0 && body === "") {
    throw failure(
      "EINVAL",
      "an empty file is not saved; to clear the description, keep the front matter and remove the text below it",
    );
  }
  const shown = new Map(Object.entries(frontMatter(issue)));
  const changes: IssueChanges = {};
  for (const field of fields) {
    const value = shown.get(field.key);
    if (value === undefined) {
      const keys = [...shown.keys()].join(", ");
      throw invalid(field.line, `unknown key "${field.key}"; the keys are ${keys}`);
    }
    if (field.key !== "title") assertUnchanged(field, value);
    else if (field.value !== value) changes.title = newTitle(field);
  }
  if (changes.title === issue.title) delete changes.title;
  if (body !== trimBody(issue.description ?? "")) changes.description = body;
  return changes;
}

function frontMatter(issue: Issue): Record<string, Value> {
  return {
    title: issue.title,
    state: issue.state.name,
    priority: PRIORITIES[issue.priority] ?? issue.priority,
    assignee: issue.assignee?.displayName ?? null,
    labels: issue.labels.map((label) => label.name).sort(),
    project: issue.project?.name ?? null,
    estimate: issue.estimate,
    due: issue.dueDate,
    parent: issue.parent?.identifier ?? null,
  };
}

function newTitle({ value, line, cutByComment }: Field): string {
  if (cutByComment) {
    throw invalid(line, "YAML drops everything after #; put the title in double quotes");
  }
  if (Array.isArray(value)) {
    throw invalid(line, "YAML reads [ ] as a list; put the title in double quotes");
  }
  const title = typeof value === "string" ? value.trim() : "";
  if (title === "" || title.includes("\n")) {
    throw invalid(line, "the title must be one line of text, and not empty");
  }
  return title;
}

function assertUnchanged({ key, value, line }: Field, shown: Value): void {
  if (meaning(key, value) === meaning(key, shown)) return;
  const [written, actual] = [value, shown].map((each) => JSON.stringify(each));
  throw invalid(
    line,
    `${key} is ${written} here but ${actual} in Linear, and a save can change only the title and the description; ` +
      `restore or delete this line, and change ${key} in Linear`,
  );
}

/** A value without what editors and YAML tools respell: case, order, and the form of numbers and dates. */
function meaning(key: string, value: Value): string {
  const items = [value ?? []].flat().map((item) => {
    const text = String(item).trim().normalize("NFC").toLowerCase();
    if (text === "") return text;
    if (key === "priority") return PRIORITIES[Number(text)] ?? text;
    if (key === "estimate") return String(Number(text));
    if (key === "due") return calendarDay(text);
    return text;
  });
  return JSON.stringify(items.filter(Boolean).sort());
}

/** Only year-first dates are respelled: 01/02/2027 is one of two days. */
function calendarDay(text: string): string {
  const parts =
    /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[t ]00:00(?::00(?:\.0+)?)?(?:z|\+00:00)?)?$/.exec(text);
  return parts ? parts.slice(1).map(Number).join("-") : text;
}
