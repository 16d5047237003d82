/** Turns what a save changes into what is sent. Every refusal comes from here, before any request. */
import { type Changes, failure } from "@routefs/service";
import { getPath, setPath } from "../json-path.js";
import type { CollectionSpec, FieldSpec } from "../spec/collection-schema.js";
import {
  converterNamed,
  fieldsConverterNamed,
  recordConverterNamed,
  refusing,
} from "./converters.js";
import { placeOf, SET_BY_SERVICE } from "./layout.js";
import type { Cell, SentChoice, Sheet } from "./sheet.js";

/** A request's fields. */
export type Payload = Record<string, unknown>;

/** One changed value, in the service's form. */
export interface Edit {
  readonly spec: Cell["spec"];
  readonly sent: unknown;
}

/** The changed values in the service's form. */
export async function editsOf({ cells, body }: Sheet, changes: Changes): Promise<Edit[]> {
  refuseLocked(cells, Object.keys(changes.fields));
  const edits: Edit[] = [];
  const expanded = new Map<FieldSpec, { of: unknown; changed: [string, unknown][] }>();
  for (const [key, value] of Object.entries(changes.fields)) {
    const cell = cells.get(key);
    if (!cell || cell.locked) continue;
    const { spec, field, part } = cell;
    if (part) {
      const changed = expanded.get(spec)?.changed ?? [];
      expanded.set(spec, { of: part.of, changed: [...changed, [part.name, value]] });
    } else if (field.type === "choice" && value !== null) {
      // A save hands back the very object that `choicesOf` offered.
      edits.push({ spec, sent: (value as SentChoice).sent });
    } else {
      edits.push({ spec, sent: await written(spec, value) });
    }
  }
  for (const [spec, { of, changed }] of expanded) {
    const converter = await fieldsConverterNamed(spec.expand ?? "");
    edits.push({ spec, sent: refusing(() => converter.write(Object.fromEntries(changed), of)) });
  }
  return changes.body === undefined ? edits : [...edits, ...(await bodyEdits(body, changes.body))];
}

/** Text in the service's form. */
export async function written({ convert }: Cell["spec"], value: unknown): Promise<unknown> {
  if (!convert || typeof value !== "string") return value;
  const converter = await converterNamed(convert);
  if (!converter.write) throw failure("EINVAL", `the converter ${convert} only reads`);
  return refusing(() => converter.write?.(value));
}

/** The edits, each in its place in `payload`. */
export function placed(edits: readonly Edit[], current?: unknown, payload: Payload = {}): Payload {
  for (const { spec, sent } of edits) {
    const place = placeOf(spec);
    // A service replaces a list as a whole, so one that an edit reaches into is sent whole.
    const [, list] = /^(.+?)(?:\.\d+|\[\d+\])(?:[.[]|$)/.exec(spec.write_as ? "" : place) ?? [];
    if (list && getPath(payload, list) === undefined) copy(list, current, payload);
    setPath(payload, place, sent);
  }
  return payload;
}

/** `data` as it should be after `edits`. */
export function edited(data: unknown, edits: readonly Edit[]): Payload {
  // A record that has values to edit is an object.
  return placed(edits, data, structuredClone(data) as Payload);
}

/** The fields for the collection's own create request, or with `current` its update request. */
export async function recordPayload(
  spec: CollectionSpec,
  edits: readonly Edit[],
  current?: unknown,
): Promise<Payload> {
  const converter = spec.convert ? await recordConverterNamed(spec.convert) : undefined;
  const converted = refusing(() => converter?.write?.(placed(edits, current), current));
  if (converted || current === undefined) return converted ?? placed(edits);
  const sends = spec.update_sends ?? (spec.update_endpoint?.method === "PUT" ? "record" : []);
  if (sends === "record") return edited(current, edits);
  const kept: Payload = {};
  for (const path of sends === "changed" ? [] : sends) copy(path, current, kept);
  return placed(edits, current, kept);
}

function copy(path: string, from: unknown, to: Payload): void {
  const value = getPath(from, path);
  if (value !== undefined) setPath(to, path, structuredClone(value));
}

/** Only a new file gets here with such keys. It may be a copy, with what the service fills in. */
function refuseLocked(cells: Sheet["cells"], keys: readonly string[]): void {
  const lockOn = (key: string | undefined): string | undefined => cells.get(key ?? "")?.locked;
  const locked = keys.filter((key) => (lockOn(key) ?? SET_BY_SERVICE) !== SET_BY_SERVICE);
  if (locked.length === 0) return;
  const reason = `${locked[0]} is read-only (${lockOn(locked[0])})`;
  throw failure(
    "EINVAL",
    `${reason}; a new record cannot take ${locked.join(", ")}, so delete those lines`,
  );
}

async function bodyEdits(body: Sheet["body"], text: string): Promise<Edit[]> {
  if (!body) {
    throw failure(
      "EINVAL",
      "this record has no text below its front matter; remove the text, or name a field for it with render.body in the spec",
    );
  }
  const locked = await body.locked();
  if (!locked) return [{ spec: body.spec, sent: await written(body.spec, text) }];
  // An editor that strips spaces from the ends of lines must not keep the fields from being saved.
  const words = (each: string): string => each.split(/\s+/).filter(Boolean).join(" ");
  if (words(text) === words(body.value)) return [];
  throw failure(
    "EINVAL",
    `the text below the front matter is read-only (${locked}); nothing was saved, so put it back as it was, and the other fields can be saved`,
  );
}
