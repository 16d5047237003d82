import { FsError, type Inspection } from "@routefs/core";
import { count, type Encoding } from "@routefs/core/internal";
import { z } from "zod";
import { permit } from "../calls/approval.js";
import { define, LOOKS, pathOf, type Call } from "../calls/definition.js";
import { BINARY, encodingOf } from "../text/encoding.js";
import { MAX_LINES, pageOf, type Page } from "../text/page.js";
import { MAX_OUTPUT, shown } from "../text/wording.js";
import { follow } from "../tree/files.js";

const FIRST_CHUNK_BYTES = 128 * 1024;
const MAX_CHUNK_BYTES = 8 * 1024 * 1024;

const position = z.int().min(1).optional();

/** `read_file` */
export const readFile = define({
  description: `Read a text file. Each line comes after its number and a tab, which are not part of the file. Gives at most ${MAX_LINES} lines or ${MAX_OUTPUT} characters, and then says how to go on.`,
  annotations: LOOKS,
  input: z.strictObject({
    path: pathOf("The file"),
    start_line: position.describe("The first line to show, counting from 1"),
    end_line: position.describe("The last line to show"),
    start_column: position.describe(
      "Where to start in the first line, to go on in a very long one",
    ),
  }),

  async run({ path, start_line: line = 1, end_line = Infinity, start_column: column = 1 }, call) {
    if (end_line < line) throw new Error(`end_line ${end_line} comes before start_line ${line}.`);
    const file = await follow(call, path);
    if (file.type === "directory") throw new FsError("EISDIR", path);
    await permit(call, { like: ["read"], path, description: `Read ${shown(file.path)}` });

    const version = await call.ledger.versionOf(file.path, call.io);
    const chunks = chunksOf(call, file);
    const head = (await chunks.next()).value ?? new Uint8Array();
    const encoding = encodingOf(head);
    const page =
      encoding && (await pageOf(decoded(head, chunks, encoding), { line, column }, end_line));
    if (page && page.seen > 0 && page.lines.length === 0) {
      throw new Error(
        `${path} has ${count(page.seen, "line")}, so start_line ${line} is past its end.`,
      );
    }
    call.ledger.note(file.path, version);
    if (page) return page.seen === 0 ? `[${path} is empty.]` : present(page, end_line);
    const size = count(file.known.size ?? head.length, "byte");
    const twin = `${file.path}.md`;
    const hasTwin = await call.fs.exists(twin, call.io).catch(() => false);
    const instead = hasTwin ? ` Try ${shown(twin)}, which is next to it.` : "";
    return `[${path} is ${BINARY} of ${size}, and cannot be shown as text.${instead}]`;
  },
});

/** A handler makes the whole file for each range, so it is asked only once. */
async function* chunksOf(
  { fs, io }: Call,
  file: Inspection,
): AsyncGenerator<Uint8Array, undefined> {
  if (file.handled || (file.known.size ?? 0) <= FIRST_CHUNK_BYTES) {
    yield await fs.readFile(file.path, io);
    return;
  }
  for (let offset = 0, length = FIRST_CHUNK_BYTES; ;) {
    const chunk = await fs.readFile(file.path, { ...io, offset, length });
    yield chunk;
    if (chunk.length < length) return;
    offset += length;
    length = Math.min(length * 4, MAX_CHUNK_BYTES);
  }
}

async function* decoded(
  head: Uint8Array,
  rest: AsyncIterable<Uint8Array>,
  encoding: Encoding,
): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  yield decoder.decode(head, { stream: true });
  for await (const chunk of rest) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

function present({ lines, next }: Page, lastLine: number): string {
  const notes: string[] = [];
  if (lines.some((line) => line.includes("\uFFFD"))) {
    notes.push("[\uFFFD may stand for bytes that are not valid UTF-8, as in a legacy code page.]");
  }
  if (next) {
    const column = next.column > 1 ? `, start_column=${next.column}` : "";
    const end = lastLine < Infinity ? `, end_line=${lastLine}` : "";
    notes.push(`[There is more. To go on, read with start_line=${next.line}${column}${end}.]`);
  }
  return [...lines, ...notes].join("\n");
}
