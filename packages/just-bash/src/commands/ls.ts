import type { Command, FsStat } from "just-bash";
import { humanSize, listedTime, modeString } from "./attributes.js";
import { inBatches } from "./batches.js";
import { command, leadsNowhere, type Context, type Output } from "./command.js";
import { closesLoop, entriesOf, operand, statOf, throughLink, type Entry } from "./entry.js";
import { optionParser, type CommandLine } from "./options.js";

const parse = optionParser(`
  a|all A|almost-all d|directory R|recursive L|dereference H|dereference-command-line
  1 l g o G|no-group h|human-readable F|classify p color?
  r|reverse S t v U group-directories-first`);

/** An entry with what the options need of it. Without `stat`, its attributes are unknown. */
interface Row extends Entry {
  stat?: FsStat;
  arrow?: string;
}

/** Written anew, as the built-in `ls` makes modes up and shows a link as its target. */
export const ls: Command = command("ls", 2, (args, ctx, output) =>
  new Listing(ctx, parse(args), output).print(),
);

class Listing {
  private readonly long: boolean;

  constructor(
    private readonly ctx: Context,
    private readonly line: CommandLine,
    private readonly output: Output,
  ) {
    this.long = line.has("l", "g", "o");
  }

  async print(): Promise<void> {
    const { ctx, line, output } = this;
    const names = line.operands.length > 0 ? line.operands : ["."];
    const follow = line.has("L", "H") || !(this.long || line.has("d", "F"));
    const found = await inBatches(names, (name) =>
      operand(ctx, name, follow).then(
        (entry) => [{ ...entry, name }],
        (error: unknown) => (output.failOn(`cannot access '${name}'`, error), []),
      ),
    );
    const rows = await this.rows(found.flat());
    const opens = (row: Row) => row.type === "directory" && !line.has("d");
    output.stdout += this.format(rows.filter((row) => !opens(row)));
    for (const row of rows.filter(opens)) {
      await this.printDirectory(row, names.length > 1 || line.has("R"));
    }
  }

  private async printDirectory(directory: Entry, headed: boolean): Promise<void> {
    const { ctx, line, output } = this;
    ctx.executionScope?.throwIfAborted();
    let entries: Entry[];
    try {
      if (await closesLoop(ctx, directory)) {
        return output.fail(`${directory.shown}: not listing already-listed directory`);
      }
      entries = await entriesOf(ctx, directory);
    } catch (error) {
      return output.failOn(`cannot open directory '${directory.shown}'`, error);
    }
    ctx.executionScope?.consumeLimited("ls", entries.length, ctx.limits.maxTraversalEntries, "ls");

    const dots = (line.last("a", "A") === "a" ? [".", ".."] : []).map((name) => {
      const path = ctx.fs.resolvePath(directory.path, name);
      return { ...directory, name, path, followed: true };
    });
    const visible = entries.filter(({ name }) => line.has("a", "A") || !name.startsWith("."));
    const rows = await this.rows([...dots, ...visible]);

    if (headed) output.stdout += `${output.stdout && "\n"}${directory.shown}:\n`;
    if (this.long) {
      const blocks = rows.reduce((sum, row) => sum + Math.ceil((row.stat?.size ?? 0) / 512), 0);
      output.stdout += `total ${line.has("h") ? humanSize(blocks * 512) : Math.ceil(blocks / 2)}\n`;
    }
    output.stdout += this.format(rows);
    if (!line.has("R")) return;
    for (const row of rows) {
      if (row.type === "directory" && row.parent === directory)
        await this.printDirectory(row, true);
    }
  }

  private async rows(entries: Entry[]): Promise<Row[]> {
    const { line } = this;
    const rows = line.has("l", "g", "o", "S", "t", "F", "L")
      ? await inBatches(entries, (entry) => this.inspect(entry))
      : entries;
    const order = line.last("S", "t", "v", "U");
    if (order === "U") return rows;
    rows.sort(comparison(order));
    if (line.has("r")) rows.reverse();
    if (!line.has("group-directories-first")) return rows;
    const targets = await inBatches(rows, (row) => throughLink(this.ctx, row).catch(() => row));
    const isDirectory = (_: Row, i: number) => targets[i]?.type === "directory";
    return [...rows.filter(isDirectory), ...rows.filter((row, i) => !isDirectory(row, i))];
  }

  private async inspect(entry: Entry): Promise<Row> {
    const { ctx, line } = this;
    try {
      const row: Row = { ...(line.has("L") ? await throughLink(ctx, entry) : entry) };
      if (this.long || line.has("S", "t") || (line.has("F") && row.type === "file")) {
        row.stat = await statOf(ctx, row);
      }
      if (this.long && row.type === "symlink") {
        row.arrow = ` -> ${await ctx.fs.readlink(row.path)}${await this.targetMark(row)}`;
      }
      return row;
    } catch (error) {
      this.output.failOn(`cannot access '${entry.shown}'`, error);
      return entry;
    }
  }

  private async targetMark(link: Entry): Promise<string> {
    if (!this.line.has("F")) return "";
    try {
      const stat = await this.ctx.fs.stat(link.path);
      return this.mark({ ...link, stat, type: stat.isDirectory ? "directory" : "file" });
    } catch (error) {
      if (leadsNowhere(error)) return "";
      throw error;
    }
  }

  private mark({ type, stat }: Row): string {
    if (type === "directory") return this.line.has("F", "p") ? "/" : "";
    if (!this.line.has("F")) return "";
    return type === "symlink" ? "@" : (stat?.mode ?? 0) & 0o111 ? "*" : "";
  }

  private format(rows: Row[]): string {
    const { line } = this;
    const label = (row: Row) => `${row.name}${row.arrow ?? this.mark(row)}\n`;
    if (!this.long) return rows.map(label).join("");

    const size = ({ stat }: Row) =>
      !stat ? "?" : line.has("h") ? humanSize(stat.size) : String(stat.size);
    const width = rows.reduce((widest, row) => Math.max(widest, size(row).length), 0);
    const owners = (line.has("g") ? "" : "user ") + (line.has("o", "G") ? "" : "user ");
    return rows
      .map((row) => {
        const mode = row.stat ? modeString(row.stat) : "??????????";
        const time = row.stat ? listedTime(row.stat.mtime) : "?".padStart(12);
        return `${mode} 1 ${owners}${size(row).padStart(width)} ${time} ${label(row)}`;
      })
      .join("");
  }
}

function comparison(order: string | undefined): (a: Row, b: Row) => number {
  const weight = ({ stat }: Row) =>
    (order === "S" ? stat?.size : order === "t" ? stat?.mtime.getTime() : 0) ?? 0;
  const key = ({ name }: Row) =>
    order === "v" ? name.replace(/\d+/g, (digits) => digits.padStart(20, "0")) : name;
  return (a, b) => weight(b) - weight(a) || Number(key(a) > key(b)) - Number(key(a) < key(b));
}
