import type { FileSystem } from "@routefs/core";
import { createShell } from "@routefs/just-bash";
import { SHOP_PARTS } from "@routefs/testbed";
import { onTestFinished } from "vitest";
import { connector, type ConnectorOptions } from "../connector.js";
import { parseSpec } from "../spec/load.js";

type Data = Record<string, unknown>;

interface Opened {
  fs: FileSystem;
  sh(script: string): Promise<{ stdout: string; stderr: string; exitCode: number }>;
  ls(path: string): Promise<string[]>;
  edit(path: string, from: string | RegExp, to: string): Promise<void>;
}

export const { head: HEAD, orders: ORDERS, render: RENDER } = SHOP_PARTS;

export const order = (id: number | string, more: Data = {}): Data => ({
  id,
  number: 1041 + Number(id),
  status: "open",
  customer: { id: 5, name: "Ada" },
  notes: "Ring twice.",
  ...more,
});

/** A plain REST service with sample data, by the path of each list below /v1/. */
export class Shop {
  /** Each request's method and path, and its body if it has one. */
  requests: string[] = [];
  /** May answer in the service's place. `usual` does what the service would. */
  intercept: (line: string, usual: () => Response) => Response | Promise<Response> = (_, usual) =>
    usual();
  listed = (record: Data): Data => record;
  #nextId = 900;

  constructor(readonly lists: Record<string, Data[]>) {}

  /** The requests since the last call. */
  take(): string[] {
    return this.requests.splice(0);
  }

  changes(): string[] {
    return this.take().filter((line) => !line.startsWith("GET"));
  }

  /** A new connector, as in another process. */
  open(yaml: string, options: ConnectorOptions = {}): Opened {
    const fs = connector(parseSpec(yaml), {
      env: { SHOP_TOKEN: "sample-token" },
      http: { backoffMs: 0 },
      fetch: async (url, init) => {
        const request = new Request(url, init);
        const [at, body] = [new URL(request.url), await request.text()];
        const line = `${request.method} ${at.pathname}${at.search} ${body}`.trim();
        this.requests.push(line);
        return this.intercept(line, () =>
          this.#answer(request.method, at, body && JSON.parse(body)),
        );
      },
      ...options,
    });
    onTestFinished(() => fs.close());
    return {
      fs,
      sh: (script: string) => createShell(fs).exec(script),
      ls: async (path: string) => (await fs.readdir(path)).map(({ name }) => name).sort(),
      edit: async (path: string, from: string | RegExp, to: string) =>
        fs.writeFile(path, (await fs.readText(path)).replace(from, to)),
    };
  }

  #answer(method: string, url: URL, body: Data): Response {
    const path = url.pathname.slice("/v1/".length);
    const whole = this.lists[path];
    if (whole && method === "POST") {
      whole.push({ id: this.#nextId++, ...body });
      return Response.json(whole.at(-1), { status: 201 });
    }
    if (whole) {
      const from = Number(url.searchParams.get("from"));
      const next = { link: `<${url.pathname}?from=${from + 100}>; rel="next"` };
      const headers = from + 100 < whole.length ? next : {};
      return Response.json(whole.slice(from, from + 100).map(this.listed), { headers });
    }
    const [, name = "", id = ""] = /^(.*)\/(.*)$/.exec(path) ?? [];
    const list = this.lists[name] ?? [];
    const index = list.findIndex((record) => String(record.id) === decodeURIComponent(id));
    if (index === -1) return Response.json({ error: "not found" }, { status: 404 });
    if (method === "DELETE") return Response.json(list.splice(index, 1)[0]);
    if (method === "PATCH") list[index] = { ...list[index], ...body };
    if (method === "PUT") list[index] = { ...body, id: list[index]?.id };
    return Response.json(list[index]);
  }
}
