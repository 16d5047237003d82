import { expectTypeOf } from "vitest";
import { z } from "zod";
import { cache, create, createFileSystem, describe, exists, fragment, link } from "../index.js";
import { list, memory, read, remove, stat, subtree, validated, write } from "../index.js";
import type { Context } from "../index.js";

type Params<Name extends string> = { readonly [N in Name]: string };

// Params are inferred at any depth, from every form of key.
createFileSystem({
  ":a": {
    "x-:b": {
      ":c.d": {
        fixed: {
          ":d_1": {
            "12:30": {
              "at 1:2 :e": {
                ":f": {
                  ":g": {
                    "pr-:hH.diff": {
                      [list]: (c) => {
                        expectTypeOf(c.params).toEqualTypeOf<
                          Params<"a" | "b" | "c" | "d_1" | "e" | "f" | "g">
                        >();
                        return [{ hH: 1, extra: true }];
                      },
                      [read]: (c) => {
                        expectTypeOf(c.params).toEqualTypeOf<
                          Params<"a" | "b" | "c" | "d_1" | "e" | "f" | "g" | "hH">
                        >();
                        // @ts-expect-error A misspelt param.
                        return c.params.hh;
                      },
                    },
                  },
                },
              },
            },
          },
        },
      },
    },
  },
});

// Every handler is typed, beside plain values and keys that are also method names.
createFileSystem({
  [describe]: "A shelf",
  [cache]: { ttlMs: 5 },
  tmp: memory(),
  empty: {},
  stat: { remove: { [read]: (c) => c.path } },
  books: {
    ":isbn": {
      [list]: async () => new Set([{ isbn: "1" }]),
      [exists]: (c) => c.params.isbn === "1",
      [create]: (c, data) => void [c.params.isbn, data.length],
      [remove]: async (c) => ({ error: c.params.isbn }),
      "notes.md": {
        [stat]: (c) => ({ size: c.params.isbn.length }),
        [read]: (c) => c.json(c.params.isbn),
        [write]: (c, data) => {
          expectTypeOf(data).toEqualTypeOf<Uint8Array>();
          expectTypeOf(c.params).toEqualTypeOf<Params<"isbn">>();
        },
      },
      "last.md": { [write]: (c, data) => new Map().set(c.params.isbn, data) },
      author: { [link]: (c) => (c.params.isbn ? "/authors/1" : null) },
      files: { [subtree]: (c) => memory({ isbn: c.params.isbn }) },
    },
  },
});

// Wrong results and wrong nodes.
// @ts-expect-error The item lacks the node's param.
createFileSystem({ ":id": { [list]: () => [{ name: "a" }] } });
// @ts-expect-error A number is no content.
createFileSystem({ a: { [read]: () => 1 } });
// @ts-expect-error A string is no node.
createFileSystem({ a: "text" });
// @ts-expect-error The brackets are missing.
createFileSystem({ a: { read: () => "" } });
// @ts-expect-error A sibling's param is out of reach.
createFileSystem({ ":id": {}, b: { [read]: (c) => c.params.id } });

// Handlers and trees that are written elsewhere.
const listAuthors = async (): Promise<{ id: number; name: string }[]> => [];
const biography = (c: Context<"id">): string => c.params.id;
const held = { authors: { ":id.md": { [list]: listAuthors, [read]: biography } } };
createFileSystem(held);
createFileSystem({ ":shelf": held, ":id.md": { [list]: listAuthors, [read]: (c) => c.params.id } });
// @ts-expect-error The handler needs a param that this place lacks.
createFileSystem({ ":name.md": { [read]: biography } });

// Fragments.
const pages = fragment(["isbn"], {
  ":page.txt": {
    [read]: (c) => {
      expectTypeOf(c.params).toEqualTypeOf<Params<"isbn" | "page">>();
      return "";
    },
  },
});
const shelf = fragment({ ":isbn": { pages, title: { [read]: (c) => c.params.isbn } } });
createFileSystem({ shelf, ":isbn": { ...pages, cover: { [read]: (c) => c.params.isbn } } });
// @ts-expect-error Nothing above gives :isbn.
createFileSystem({ ":id": pages });

// A schema's output and the params both reach the handler.
const schema = z.object({ n: z.string().transform(Number) });
createFileSystem({
  ":shelf": {
    ":id.json": {
      [read]: (c) => c.params.id,
      [write]: validated(schema, (c, value) => {
        expectTypeOf(c.params).toEqualTypeOf<Params<"shelf" | "id">>();
        expectTypeOf(value).toEqualTypeOf<{ n: number }>();
      }),
    },
  },
});
