import { hasCode } from "@routefs/core/internal";
import { checkOffered, checkRules, permit, type Step } from "../calls/approval.js";
import type { Call } from "../calls/definition.js";
import { strictest } from "../calls/policy.js";
import { remove } from "../changes/removing.js";
import { move } from "../changes/transferring.js";
import { permitWrite, save, versionToChange } from "../changes/writing.js";
import { shown } from "../text/wording.js";
import { entryAt, placeOf, wholeFile } from "../tree/files.js";
import { ChangeList } from "./change-list.js";
import type { Changes } from "./script-driver.js";

/** A filesystem cannot tell `>` from `sed -i`, so a change to a file is like both tools. */
const CHANGING: Step["like"] = ["write", "edit"];

/** The changes that one script makes, each under the settings of the tool that does the same. */
export class ScriptChanges implements Changes {
  readonly list = new ChangeList();
  readonly #call: Call;

  constructor(call: Call) {
    this.#call = call;
  }

  async checkWrite(path: string): Promise<string | undefined> {
    const place = await placeOf(this.#call, path);
    const description = `${place.type ? "Change" : "Create"} ${shown(path)}`;
    checkOffered(this.#call, { like: place.type ? CHANGING : ["write"], path, description });
    return versionToChange(this.#call, place);
  }

  async write(path: string, data: Uint8Array, version: string | undefined): Promise<void> {
    const isNew = version === undefined;
    await permitWrite(this.#call, isNew ? ["write"] : CHANGING, path, data, version);
    await save(this.#call, path, data, version);
    this.list.add(path, isNew ? "created" : "modified");
  }

  async append(path: string, data: Uint8Array): Promise<void> {
    const call = this.#call;
    const version = await this.checkWrite(path);
    if (version === undefined) {
      // Not `appendFile`, which would add to a file made meanwhile with only the leave to create one.
      return this.write(path, data, version).catch(async (error: unknown) => {
        const justMade = hasCode(error, "EEXIST") && (await this.checkWrite(path)) !== undefined;
        if (!justMade) throw error;
        return this.append(path, data);
      });
    }
    if (strictest(call.policy, CHANGING) === "ask") {
      return this.write(path, Buffer.concat([await wholeFile(call, path), data]), version);
    }
    await call.fs.appendFile(path, data, call.io);
    await call.ledger.noteWritten(path, call.io);
    this.list.add(path, "modified");
  }

  async mkdir(path: string): Promise<void> {
    const call = this.#call;
    await checkRules(call, path, "directory");
    await permit(call, {
      like: ["write"],
      path,
      description: `Create the directory ${shown(path)}`,
    });
    await call.fs.mkdir(path, call.io);
    this.list.add(path, "created");
  }

  async symlink(target: string, path: string): Promise<void> {
    const call = this.#call;
    await checkRules(call, path);
    const description = `Create ${shown(path)} as a link to ${shown(target)}`;
    await permit(call, { like: ["write"], path, description });
    await call.fs.symlink(target, path, call.io);
    this.list.add(path, "created");
  }

  async setAttributes(path: string, changes: { mode?: number; mtime?: Date }): Promise<void> {
    const call = this.#call;
    const { mode } = changes;
    const found = await call.fs.inspect(path, call.io);
    if (!changes.mtime && mode === found.known.mode) return;
    const what = mode === undefined ? "time" : "mode";
    const description = `Set the ${what} of ${shown(path)}${mode === undefined ? "" : ` to ${mode.toString(8)}`}`;
    if (found.type === "file") await this.checkWrite(path);
    // `touch` sets the time of the file that it has just been allowed to create.
    const isCovered = mode === undefined && this.list.isNew(path);
    if (!isCovered) await permit(call, { like: CHANGING, path, description });
    await call.fs.setAttributes(path, changes, call.io);
    this.list.add(path, "modified");
  }

  async remove(path: string, recursive: boolean): Promise<void> {
    const entry = await entryAt(this.#call, path);
    await remove(this.#call, entry, recursive);
    this.list.addRemoval(entry);
  }

  async rename(from: string, to: string): Promise<void> {
    const target = await placeOf(this.#call, to);
    const source = await entryAt(this.#call, from);
    await move(this.#call, source, target);
    this.list.addMove(source, to, target.type !== undefined);
  }
}
