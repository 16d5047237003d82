import {
  createFileSystem,
  describe,
  link,
  list,
  read,
  write,
  type FileSystem,
} from "@routefs/core";
import { samplePeople, sampleTasks, type Task } from "./sample-data.js";

const decoder = new TextDecoder();

/** A project tracker as files, on a fresh copy of the sample data. */
export function tracker(): FileSystem {
  const people = samplePeople();
  const tasks = sampleTasks();

  const idsWhere = (wanted: (task: Task) => boolean): { id: string }[] =>
    [...tasks].filter(([, task]) => wanted(task)).map(([id]) => ({ id }));

  function task(id: string): Task {
    const found = tasks.get(id);
    if (!found) throw new Error(`task ${id} has gone`);
    return found;
  }

  return createFileSystem(
    {
      tasks: {
        ":id": {
          [list]: () => idsWhere(() => true),
          title: { [read]: (c) => `${task(c.params.id).title}\n` },
          status: {
            [describe]: "Write open or done.",
            [read]: (c) => `${task(c.params.id).status}\n`,
            [write]: (c, data) => {
              const status = decoder.decode(data).trim().toLowerCase();
              if (status !== "open" && status !== "done") return { error: "write open or done" };
              task(c.params.id).status = status;
            },
          },
          "notes.md": {
            [read]: (c) => task(c.params.id).notes,
            [write]: (c, data) => {
              task(c.params.id).notes = decoder.decode(data);
            },
          },
          owner: { [link]: (c) => `/people/${task(c.params.id).owner}` },
        },
      },
      people: {
        ":handle": {
          [list]: () => [...people.keys()].map((handle) => ({ handle })),
          "profile.json": { [read]: (c) => c.json(people.get(c.params.handle)) },
          todo: {
            [describe]: "This person's open tasks.",
            ":id": {
              [list]: (c) => idsWhere((t) => t.owner === c.params.handle && t.status === "open"),
              [link]: (c) => `/tasks/${c.params.id}`,
            },
          },
        },
      },
    },
    { guide: true },
  );
}
