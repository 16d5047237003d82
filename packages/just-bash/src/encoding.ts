import { toBytes, toText } from "@routefs/core/internal";
import type { BufferEncoding, ExecResult, FileContent } from "just-bash";

/** How just-bash names an encoding. */
export type Encoding = BufferEncoding | { encoding?: BufferEncoding | null } | undefined;

/** Below the number of arguments that any engine takes in one call. */
const CHUNK = 8192;

/** The bytes that just-bash means by `content`. */
export function encode(content: FileContent, encoding?: Encoding): Uint8Array {
  if (typeof content !== "string") return content;
  switch (nameOf(encoding)) {
    case "binary":
    case "latin1":
      return fromLatin1(content);
    case "base64":
      return fromLatin1(atob(content));
    case "hex":
      return Uint8Array.from(content.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
    default:
      return toBytes(content);
  }
}

/** Bytes as the string that just-bash asks for. */
export function decode(bytes: Uint8Array, encoding?: Encoding): string {
  switch (nameOf(encoding)) {
    case "binary":
    case "latin1":
      return toLatin1(bytes);
    case "base64":
      return btoa(toLatin1(bytes));
    case "hex":
      return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
    default:
      return toText(bytes);
  }
}

/** Whether a command's output is bytes, with one character for each, and not text. */
export function printsBytes({ stdoutKind, stdoutEncoding }: ExecResult): boolean {
  return stdoutKind ? stdoutKind === "bytes" : stdoutEncoding === "binary";
}

function nameOf(encoding: Encoding): BufferEncoding | null | undefined {
  return typeof encoding === "string" ? encoding : encoding?.encoding;
}

function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** `TextDecoder` will not do: its "latin1" is Windows-1252. */
function toLatin1(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(i, i + CHUNK));
  }
  return text;
}
