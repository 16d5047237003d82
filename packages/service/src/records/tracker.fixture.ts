import { failure } from "../failure.js";
import type { Changes, Fields } from "./fields.js";
import { Records } from "./records.js";

const named = (...names: string[]) => names.map((name) => ({ name }));

const fields = {
  title: { type: "text", required: true },
  state: { type: "choice", choices: () => named("Todo", "In Progress", "Done") },
  owner: {
    type: "choice",
    nullable: true,
    choices: () => [
      { name: "ada", aliases: ["ada@example.com"] },
      { name: "sam", aliases: ["sam1@example.com"] },
      { name: "sam", aliases: ["sam2@example.com"] },
    ],
  },
  labels: { type: "set", choices: () => named("bug", "ui", "api", "a, b", "UI") },
  points: { type: "number", nullable: true, integer: true, min: 0 },
  due: { type: "date", nullable: true },
  author: { type: "readonly" },
} as const satisfies Fields;

type Edit = Changes<typeof fields>;

const SAMPLE = {
  id: "1",
  title: "Crash",
  state: "Todo",
  owner: "ada" as string | null,
  labels: ["bug"],
  points: 3 as number | null,
  due: "2027-03-01" as string | null,
  author: "sam",
  body: "one\n\ntwo\n\nthree",
};

type Task = typeof SAMPLE;

/** A made-up service that rewrites Markdown as Linear does, with `Records` in front of it. */
export class Tracker {
  readonly tasks = new Map<string, Task>();
  readonly sent: Edit[] = [];
  readonly records: Records<Task, typeof fields>;
  /** How many creations land without a reply. */
  lostReplies = 0;

  constructor(task: Partial<Task> = {}, memoryBytes?: number) {
    this.tasks.set("1", { ...SAMPLE, ...task });
    this.records = new Records({
      memoryBytes,
      id: ({ id }: Task) => id,
      view: ({ id: _id, body, ...rest }) => ({ fields: rest, body }),
      fields: () => fields,
      load: async (id) => this.get(id),
      update: async ({ id }, changes) => {
        this.sent.push(changes);
        return this.#apply(this.get(id), changes);
      },
    });
  }

  get(id = "1"): Task {
    const task = this.tasks.get(id);
    if (!task) throw failure("ENOENT", "no such task");
    return task;
  }

  /** A colleague's edit. */
  change(changes: Partial<Task>, id = "1"): void {
    this.tasks.set(id, { ...this.get(id), ...changes });
  }

  read(id = "1"): string {
    return this.records.render(this.get(id));
  }

  save(data: string | Uint8Array, actor?: string, id = "1"): Promise<Task> {
    return this.records.save(id, Buffer.from(data), { actor });
  }

  saveNew(name: string, text: string): Promise<Task> {
    const create = async (values: Edit, { clientId: id }: { clientId: string }): Promise<Task> => {
      const blank = { ...SAMPLE, id, owner: null, labels: [], points: null, due: null, body: "" };
      const task = this.tasks.get(id) ?? this.#apply(blank, values);
      if (this.lostReplies-- > 0) throw failure("ETIMEDOUT", "no answer");
      return task;
    };
    return this.records.saveNew({ folder: "new", name, fields, create }, Buffer.from(text));
  }

  #apply(old: Task, { fields: { state, owner, labels, ...rest }, body }: Edit): Task {
    const task = {
      ...old,
      ...rest,
      state: state?.name ?? old.state,
      owner: owner === undefined ? old.owner : (owner?.name ?? null),
      labels: [
        ...old.labels.filter((name) => !labels?.remove.includes(name)),
        ...(labels?.add.map(({ name }) => name) ?? []),
      ],
      body: body?.replaceAll(/^- /gm, "* ").replaceAll(/^(#.*)\n(?=.)/gm, "$1\n\n") ?? old.body,
    };
    this.tasks.set(task.id, task);
    return task;
  }
}

/** The file with another value for one key. */
export function set(text: string, key: string, value: string): string {
  return text.replace(new RegExp(`^${key}:.*`, "m"), () => `${key}: ${value}`);
}
