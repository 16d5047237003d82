import { randomBytes } from "node:crypto";
import { inspect } from "node:util";
import { needs, postgresDatabase, privatePostgres, psql } from "@routefs/testbed";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { blank } from "../kinds.fixture.js";
import { openStore } from "../store.js";
import { faultyLink, machine } from "./postgres.fixture.js";

beforeEach((context) => needs(context, "postgres"));

describe("opening", () => {
  test("several may start at once, and another program's tables stay as they are", async () => {
    const url = await postgresDatabase();
    await psql(url, "CREATE TABLE workspaces AS SELECT 'theirs' AS name");
    const all = await Promise.all([1, 2, 3, 4].map(() => machine(url)));
    await Promise.all(all.map(({ store }) => store.workspace("w")));
    expect(await all[0].store.list()).toMatchObject([{ name: "w" }]);
    expect(await psql(url, "TABLE public.workspaces")).toBe("theirs");

    await psql(url, "UPDATE routefs.format SET version = 99");
    const newer = "format 99, and this routefs reads format 2; upgrade";
    await expect(openStore(url)).rejects.toThrow(newer);
    await expect(all[0].store.remove("w")).rejects.toThrow(newer);
    expect(await psql(url, "SELECT version, name FROM routefs.format, routefs.workspaces")).toBe(
      "99|w",
    );
  });

  test("a user needs only an empty schema, and one that is in use is refused", async () => {
    const url = await postgresDatabase();
    const name = `user_${randomBytes(4).toString("hex")}`;
    const own = Object.assign(new URL(url), { username: name, password: "p%40ss%2F" }).href;
    await psql(url, `CREATE USER ${name} PASSWORD 'p@ss/'`);
    await expect(openStore(own)).rejects.toThrow(/EACCES.*let the user create the schema/);
    await psql(url, `CREATE SCHEMA routefs AUTHORIZATION ${name} CREATE TABLE format (a text)`);
    await expect(openStore(own)).rejects.toThrow("not a routefs store");
    await psql(url, "DROP TABLE routefs.format");
    expect(await (await machine(own)).store.list()).toEqual([]);
  });

  test("each mistake in a URL is named, and the password is not", async (context) => {
    const url = await blank(context, "PostgreSQL");
    for (const [change, message] of [
      [{ password: "wrong-s3cret" }, /EACCES.*user and password/],
      [{ password: "" }, /EACCES.*user and password/],
      [{ pathname: "/missing" }, /EINVAL.*createdb/],
      [{ search: "sslmode=verify-full" }, /EACCES.*sslmode/],
      [{ search: "sslrootcert=/missing.pem" }, /EINVAL.*there is no file \/missing\.pem/],
    ]) {
      const error = await openStore(Object.assign(new URL(url), change).href).catch((each) => each);
      expect(error.message).toMatch(message);
      expect(inspect(error)).not.toContain("s3cret");
    }
  });

  test("sslmode=require insists on TLS, with no warning from the driver", async (context) => {
    const warn = vi.spyOn(process, "emitWarning");
    onTestFinished(() => warn.mockRestore());
    const url = await blank(context, "PostgreSQL");
    await expect(openStore(`${url}?sslmode=require`)).rejects.toThrow(/does not support SSL/);
    expect(warn).not.toHaveBeenCalled();
  });

  test("a server that takes only TLS is not taken for a wrong password", async () => {
    const server = await privatePostgres();
    onTestFinished(() => server.close());
    const rules = await psql(server.url, "SHOW hba_file");
    await psql(server.url, `COPY (SELECT 'hostssl all all all trust') TO '${rules}'`);
    await psql(server.url, "SELECT pg_reload_conf()");
    const open = () => openStore(server.url).then((store) => store.close(), String);
    await expect.poll(open, { timeout: 20_000 }).toMatch(/EACCES.*add sslmode=verify-full/);
  });
});

test("a key that is too long for an index is refused, and one at the limit is kept", async (context) => {
  const { kv } = await (await machine(await blank(context, "PostgreSQL"))).store.workspace("w");
  const key = randomBytes(3000).toString("base64");
  await expect(kv.set(key, 1)).rejects.toThrow(/ENAMETOOLONG.*2,500 bytes/);
  await kv.set(key.slice(0, 2500), 1);
  expect(await kv.list()).toEqual([{ key: key.slice(0, 2500), value: 1 }]);
});

describe("losing the server", () => {
  test("an outage is EAGAIN, and the same handles work after a restart or a crash", async () => {
    const server = await privatePostgres();
    onTestFinished(() => server.close());
    const { store } = await machine(server.url);
    const { fs } = await store.workspace("w");
    for (const end of ["stop", "crash"]) {
      await fs.writeFile("/f", end);
      await server[end]();
      for (const call of [
        () => fs.readdir("/"),
        () => fs.exists("/f"),
        () => fs.writeFile("/f", "lost"),
        () => store.info("w"),
        () => openStore(server.url),
      ])
        await expect(call()).rejects.toThrow(/EAGAIN.*out of reach/);
      await server.start();
      expect(await fs.readText("/f")).toBe(end);
    }
  });

  test.for([
    ["BEGIN", "close", "done", "+"],
    ["INSERT INTO log", "close", "EAGAIN", ""],
    ["COMMIT\0", "close", "EIO", "+"],
    ["COMMIT\0", "silence", "EIO", "+"],
  ])(
    "no answer to %j (%s) gives %s, and no second write",
    async ([text, how, outcome, content], context) => {
      const url = await blank(context, "PostgreSQL");
      const direct = await (await machine(url)).store.workspace("w");
      await direct.fs.writeFile("/f", "");
      const link = await faultyLink(url);
      const { store } = await machine(link.url, how === "silence" ? { answerMs: 1500 } : {});
      const { fs, kv } = await store.workspace("w");
      await kv.set("so that a connection is idle", true);
      link.failAfter(text, how);
      const error = await fs.appendFile("/f", "+").then(
        () => {},
        (each) => each,
      );
      expect([error?.code ?? "done", await fs.readText("/f")]).toEqual([outcome, content]);
    },
  );
});
