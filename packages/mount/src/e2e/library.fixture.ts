import {
  createFileSystem,
  encodeName,
  link,
  list,
  read,
  write,
  type FileSystem,
} from "@routefs/core";

const books = new Map([
  ["dune", { author: "Frank Herbert", notes: "Sand and spice.\n" }],
  ["emma", { author: "Jane Austen", notes: "Naïve matchmaking.\n" }],
]);

/** The text of each `[write]` call. */
export const saves: string[] = [];

/** Changes a book behind the mount's back. */
export function setBook(id: string, author: string, notes: string): void {
  books.set(id, { author, notes });
}

const fs: FileSystem = createFileSystem({
  books: {
    ":id": {
      [list]: () => Array.from(books.keys(), (id) => ({ id })),
      "notes.md": {
        [read]: (c) => books.get(c.params.id)?.notes,
        [write]: (c, data) => {
          const notes = new TextDecoder().decode(data);
          saves.push(notes);
          if (notes.includes("spoiler")) return { error: "notes may hold no spoiler" };
          setBook(c.params.id, books.get(c.params.id)?.author ?? "", notes);
          return {};
        },
      },
      author: { [link]: (c) => `/authors/${encodeName(books.get(c.params.id)?.author ?? "")}` },
    },
  },
  authors: {
    ":name": {
      [list]: () => Array.from(books.values(), ({ author }) => ({ name: author })),
      "info.json": { [read]: (c) => c.json({ name: c.params.name }) },
      books: {
        ":id": {
          [list]: (c) =>
            [...books].flatMap(([id, book]) => (book.author === c.params.name ? [{ id }] : [])),
          [link]: (c) => `/books/${c.params.id}`,
        },
      },
    },
  },
});

export default fs;
