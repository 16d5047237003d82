import type { CollectionSpec } from "@routefs/connectors";
import {
  Folder,
  listRequest,
  shownPaths,
  Source,
  spelledOut,
  type Connection,
  type Scope,
} from "@routefs/connectors/internal";
import { reasonOf } from "@routefs/core/internal";
import { absence } from "./absent-paths.js";

/** What a sample of one collection showed. */
export interface Finding {
  /** Its path, with `*` for the record that it is nested in. */
  readonly collection: string;
  /** How many records the sample held, if it could be listed. */
  records: number | undefined;
  readonly problems: string[];
  /** What may be harmless. */
  readonly notes: string[];
}

/** Enough to reach past the first page of most services. */
export const SAMPLE = 250;

/** Reads some of a collection, and fills in `finding`. Gives the scope of the first record, if there is one. */
export async function sample(
  spec: CollectionSpec,
  connection: Connection,
  scope: Scope,
  finding: Finding,
): Promise<Scope | undefined> {
  const { problems, notes } = finding;
  const method = changingMethod(spec);
  if (method) {
    problems.push(
      `not tried: it reads with ${method}, which may change something; use GET or POST`,
    );
    return undefined;
  }

  const attempt = <T>(key: string, call: Promise<T>): Promise<T | null> =>
    call.catch((error: unknown) => {
      problems.push(`${key}: ${reasonOf(error)}`);
      return null;
    });
  const source = new Source({ ...spec, list_endpoint: capped(spec.list_endpoint) }, connection);
  const listed = await attempt("list_endpoint", source.list(scope));
  finding.records = listed?.size;
  const rows = [...(listed?.values() ?? [])];
  const [first] = rows;
  if (!first) return undefined;

  const own = Object.assign(new Folder(source, "", undefined), { scope }).scopeOf(first);
  const whole = spec.get_endpoint ? await attempt("get_endpoint", source.get(own)) : null;
  if (whole === undefined) {
    problems.push(`get_endpoint: it finds no record with the listed id ${first.id}`);
  }
  const summaries = rows.map(({ data }) => data);
  const records = whole ? [whole.data, ...summaries] : summaries;
  const tell = (key: string, within: unknown[], paths: string | string[]): void => {
    const advice = absence(within, [paths].flat());
    if (advice) notes.push(`${key}: ${advice}`);
  };
  if (spec.slug_field && !rows.some(({ slug }) => slug)) {
    const advice = absence(summaries, [spelledOut(spec.slug_field).path].flat());
    problems.push(`slug_field: ${advice ?? "it is no text or number in any record"}`);
  }
  for (const paths of shownPaths(spec, records[0])) tell("render", records, paths);
  for (const { field } of spec.relations ?? []) tell("relations", records, field);

  if (spec.comments) {
    const sending = { scope: { parent: first.data, ...own } };
    const request = capped(listRequest(spec.comments));
    const comments = await attempt("comments", connection.api.list(request, sending));
    for (const key of ["author", "created", "body"] as const) {
      tell(`comments.${key}`, comments ?? [], spelledOut(spec.comments[key]).path);
    }
  }
  return own;
}

function capped(request: CollectionSpec["list_endpoint"]): CollectionSpec["list_endpoint"] {
  const limit = "limit" in request ? request.limit : undefined;
  return { ...request, limit: Math.min(limit ?? SAMPLE, SAMPLE) };
}

/** A method with which the spec reads, though it is made for changes. */
function changingMethod({
  list_endpoint,
  get_endpoint,
  comments,
}: CollectionSpec): string | undefined {
  return [list_endpoint, get_endpoint, comments?.list_endpoint]
    .map((request) => (request && "method" in request ? request.method : undefined))
    .find((method) => method && method !== "GET" && method !== "POST");
}
