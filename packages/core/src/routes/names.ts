const TAIL = "%[89ab][0-9a-f]";
/** The escapes of one UTF-8 character. */
const ESCAPE = new RegExp(
  `%[0-7][0-9a-f]|%[cd][0-9a-f]${TAIL}|%e[0-9a-f](?:${TAIL}){2}|%f[0-4](?:${TAIL}){3}`,
  "gi",
);
const MAY_NEED_ESCAPES = /[%/]|^\.\.?$/;

/** The param value that a name stands for. A `%` that starts no character is itself. */
export function decodeName(name: string): string {
  return name.includes("%") ? name.replace(ESCAPE, decodeCharacter) : name;
}

/**
 * The name under which a param value is listed, for use in `[link]` targets. Escapes only what
 * cannot stand in a name (`/`, NUL, `.` and `..`) and a `%` that would be read as an escape.
 */
export function encodeName(value: string | number): string {
  const text = String(value);
  if (!MAY_NEED_ESCAPES.test(text) && !text.includes("\0")) return text;
  if (text === "." || text === "..") return text.replaceAll(".", "%2E");
  return text
    .replace(ESCAPE, (found) => (decodeCharacter(found) === found ? found : `%25${found.slice(1)}`))
    .replaceAll("/", "%2F")
    .replaceAll("\0", "%00");
}

/** Spellings of a value with more and more escapes, for when another route takes the plain one. */
export function otherSpellings(value: string): string[] {
  const escaped = Array.from(
    new TextEncoder().encode(value),
    (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`,
  );
  return [encodeName(value).replaceAll(".", "%2E"), escaped.join("")];
}

function decodeCharacter(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    // Overlong forms and surrogates have the shape of UTF-8, and are not.
    return escapes;
  }
}
