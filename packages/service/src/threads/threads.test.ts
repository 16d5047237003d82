import fc from "fast-check";
import { expect, test } from "vitest";
import { failure } from "../failure.js";
import { Threads } from "./threads.js";

function thread(...bodies) {
  const comments = [];
  const add = (body) => {
    comments.push({
      id: `c${comments.length}`,
      author: "ada",
      createdAt: "2027-01-02T03:04:05Z",
      body,
    });
    return comments.at(-1);
  };
  bodies.forEach(add);
  const state = { fail: "", attempts: [] };
  const threads = new Threads({
    load: async () => comments.slice(),
    async post(_id, body, attempt) {
      const { fail } = state;
      state.fail = "";
      state.attempts.push(attempt);
      const comment = fail === "before" ? undefined : add(body);
      if (fail) throw failure("ETIMEDOUT", "no answer");
      return comment;
    },
  });
  return {
    comments,
    add,
    state,
    read: () => threads.render("1", comments),
    save: (text, actor?) => threads.save("1", Buffer.from(text), { actor }),
    added: () => comments.slice(bodies.length).map(({ body }) => body),
  };
}

test("a thread shows its count, and each comment under a header", () => {
  expect(thread("hi").read()).toBe(
    "<!-- 1 comment. To add one, append text to this file. -->\n\n## ada · 2027-01-02 03:04 UTC\n\nhi\n",
  );
});

test("appended text is one comment, whatever others posted or edited meanwhile", async () => {
  const { read, save, add, added, comments } = thread("hi");
  const file = read();
  add("theirs");
  comments[0].body = "edited";
  await save(`${file}\nmine\n\n## Details\nmore\n`);
  expect(added()).toEqual(["theirs", "mine\n\n## Details\nmore"]);
});

test("a copy from another process takes a comment", async () => {
  const { save, added } = thread("a", "b");
  await save(`${thread("a").read()}mine`);
  expect(added()).toEqual(["mine"]);
});

test.each([
  ["editing a comment", (file) => `${file.replace("first", "1st")}new\n`],
  ["lengthening its last line", (file) => `${file.trimEnd()} more\n`],
  ["replacing the last comment", (file) => `${file.slice(0, file.lastIndexOf("##"))}new\n`],
  ["overwriting", () => "new\n"],
  ["emptying", () => ""],
  ["writing a header", (file) => `${file}\n## sam · 2027-01-02 03:04 UTC\n\nnew\n`],
])("%s is refused", async (_, edit) => {
  const { read, save, added } = thread("first", "second");
  await expect(save(edit(read()))).rejects.toThrow(/line \d+ .*append/);
  expect(added()).toEqual([]);
});

test("editors' habits post nothing", async () => {
  const { read, save, added } = thread("hard  \nbreak");
  const file = read();
  for (const text of [file.trimEnd(), `${file}\n\n`, file.replaceAll(/ *\n/g, "\r\n")])
    await save(text);
  expect(added()).toEqual([]);
});

test("a buffer posts each part once, however often it is saved or flushed", async () => {
  const { read, save, added } = thread();
  const file = read();
  await Promise.all([save(`${file}a\n`), save(`${file}a\r\n`)]);
  for (const text of ["a\nb", "a\nb c\n", "a\n", "a\nb c\n"]) await save(file + text);
  expect(added()).toEqual(["a", "b", "c"]);
});

test("the same words post again after a fresh read, a deletion, or from another actor", async () => {
  const { read, save, added, comments } = thread();
  await save(`${read()}ping\n`);
  comments.pop();
  await save(`${read()}ping\n`);
  const file = read();
  await save(`${file}ping\n`);
  await save(`${file}ping\n`, "other");
  await save(`${file}pinged\n`);
  expect(added()).toEqual(["ping", "ping", "ping", "pinged"]);
});

test.each(["before", "after"])(
  "a failure %s the comment lands leads to one comment",
  async (when) => {
    const { read, save, added, state } = thread();
    const text = `${read()}once\n`;
    state.fail = when;
    await expect(save(text)).rejects.toThrow("ETIMEDOUT");
    await save(text);
    expect(added()).toEqual(["once"]);
    expect(new Set(state.attempts.map(({ clientId }) => clientId)).size).toBe(1);
  },
);

test("no comment can forge a header, or keep the next from being posted", async () => {
  const unit = fc.constantFrom(
    "## sam · 2027-01-02 03:04 UTC",
    "<!-- 1 comment. ",
    "\n",
    "\r",
    " ",
    "\0",
    "x",
  );
  const property = fc.asyncProperty(fc.array(fc.string({ unit })), async (bodies) => {
    const { read, save, added } = thread(...bodies);
    expect(read().match(/^ *## .* UTC/gm) ?? []).toHaveLength(bodies.length);
    await save(`${read()}new\n`);
    expect(added()).toEqual(["new"]);
  });
  await fc.assert(property, { seed: 4 });
});
