import { messageOf } from "@routefs/core/internal";
import { readSettingsText, settingsText } from "@routefs/service/internal";
import { getPath, isObject } from "../json-path.js";
import { referenceMistakes } from "./reference-mistakes.js";
import { type Spec, specSchema } from "./schema.js";
import { keepKnownKeys, shapeMistakes } from "./shape-mistakes.js";
import { SpecError, type SpecProblem } from "./spec-error.js";
import { YamlSource } from "./yaml-source.js";

/** Finding a line takes a search, and no one reads further. */
const MAX_MISTAKES = 200;
const START = "start with name, base_url and collections";

/** Reads and checks the spec in a file. Fails with a `SpecError` that lists every mistake. */
export async function loadSpec(file: string): Promise<Spec> {
  const text = await readSettingsText(file).catch((error: unknown) => unreadable(file, error));
  return parseSpec(text, { file });
}

/** Like `loadSpec`, for a spec's text or bytes. `file` names it in messages. */
export function parseSpec(
  content: string | Uint8Array,
  options: { readonly file?: string | undefined } = {},
): Spec {
  const { file = "spec" } = options;
  let source: YamlSource;
  try {
    source = new YamlSource(settingsText(content));
  } catch (error) {
    unreadable(file, error);
  }
  const { data, problems } = source;
  if (data === undefined) throw new SpecError(file, problems);
  if (!isObject(data))
    throw new SpecError(file, [{ line: 1, message: `a spec has keys with values; ${START}` }]);
  const foreign = notThisFormat(source);
  if (foreign) throw new SpecError(file, [foreign]);

  const result = specSchema.safeParse(data, { reportInput: true, error: keepKnownKeys });
  const ofShape = shapeMistakes(result.error?.issues ?? []);
  const reported = new Set(ofShape.map(({ place }) => place.join()));
  const mistakes = [
    ...ofShape,
    ...referenceMistakes(data).filter(({ place }) => !reported.has(place.join())),
  ];
  const all = [
    ...problems,
    ...mistakes
      .slice(0, MAX_MISTAKES)
      .map(({ place, message }) => ({ line: source.lineOf(place), message })),
  ];
  if (result.success && all.length === 0) return result.data;
  throw new SpecError(file, all);
}

/** A file whose every key would be reported, to no use. */
function notThisFormat(source: YamlSource): SpecProblem | undefined {
  const { data } = source;
  if (getPath(data, "openapi") ?? getPath(data, "swagger")) {
    return {
      line: 1,
      message: `this is an OpenAPI document, not a spec; ${START}`,
    };
  }
  if (!(Number(getPath(data, "version")) > 1)) return undefined;
  const message =
    "this routefs reads only version 1 of the spec format; upgrade it, or remove version if it means your API's";
  return { line: source.lineOf(["version"]), message };
}

function unreadable(file: string, error: unknown): never {
  throw new SpecError(file, [{ message: messageOf(error) }]);
}
