import { failure } from "@routefs/service";
import { Recent } from "@routefs/service/internal";
import type { GitHubApi } from "./api/client.js";
import { type Repository, repository } from "./api/records.js";
import { SETTLED_MS } from "./lifetimes.js";
import { openRepo, type Repo } from "./repo.js";

const OWNER = /^[a-z\d][\w-]{0,99}$/i;
/** `.git` is never a repository's name, and is what tools probe for most. */
const NAME = /^(?!\.\.?$)(?!.*\.git$)[\w.-]{1,100}$/i;

/** The repositories that the token can see, or those of them that were chosen. */
export class Repositories {
  readonly #api: GitHubApi;
  readonly #chosen: readonly string[];
  readonly #byName = new Recent<Repository | undefined>({ ttlMs: SETTLED_MS, capacity: 50_000 });
  readonly #listings = new Recent<Repository[] | undefined>({ ttlMs: SETTLED_MS, capacity: 100 });
  /** Never dropped: each holds the versions that saves merge against, and the names of new issues. */
  readonly #opened = new Map<string, Repo>();

  constructor(api: GitHubApi, chosen: readonly string[]) {
    for (const fullName of chosen) {
      const [owner = "", name = "", ...more] = fullName.split("/");
      if (OWNER.test(owner) && NAME.test(name) && more.length === 0) continue;
      const reason = `${JSON.stringify(fullName)} is no repository; write OWNER/NAME`;
      throw new Error(reason);
    }
    this.#api = api;
    this.#chosen = chosen;
  }

  async owners(): Promise<string[]> {
    return [...new Set((await this.own()).map(({ owner }) => owner.login))];
  }

  /** GitHub is not asked: it forgets an owner's former name, yet still finds repositories under it. */
  async mayOwn(owner: string): Promise<boolean> {
    if (this.#chosen.length === 0) return OWNER.test(owner);
    if (this.#chosen.some((fullName) => same(fullName.split("/")[0], owner))) return true;
    return OWNER.test(owner) && (await this.owners()).some((login) => same(login, owner));
  }

  /** The user's repositories of this owner; if there are none, the owner's public ones. */
  async of(owner: string): Promise<Repository[]> {
    const own = (await this.own()).filter((one) => same(one.owner.login, owner));
    if (own.length > 0 || this.#chosen.length > 0) return own;
    const path = `/users/${owner}`;
    const listed = await this.#listings.get(owner.toLowerCase(), async () =>
      (await this.#api.find(path, repository.shape.owner))
        ? this.#list(`${path}/repos`)
        : undefined,
    );
    if (listed) return listed;
    throw failure("ENOENT", `GitHub has no user or organisation named ${owner}`);
  }

  /** A repository by any name that it has had, in any letter case. */
  async find(owner: string, name: string): Promise<Repository | undefined> {
    if (!OWNER.test(owner) || !NAME.test(name)) return undefined;
    const fullName = `${owner}/${name}`;
    if (this.#chosen.length === 0 || this.#chosen.some((one) => same(one, fullName))) {
      return this.#fetch(fullName);
    }
    return (await this.own()).find(({ full_name }) => same(full_name, fullName));
  }

  /** The chosen repositories, or else those that the user owns, works on or shares by a team. */
  async own(): Promise<Repository[]> {
    if (this.#chosen.length === 0) {
      return (await this.#listings.get("", () => this.#list("/user/repos"))) ?? [];
    }
    return Promise.all(
      this.#chosen.map(async (fullName) => {
        const found = await this.#fetch(fullName);
        if (found) return found;
        const reason = `GitHub has no repository ${fullName} that this token may see; check the name and the token's access`;
        throw failure("EIO", reason);
      }),
    );
  }

  /** What a repository holds. */
  open(found: Repository): Repo {
    const key = `${found.id} ${found.full_name}`;
    const repo = this.#opened.get(key) ?? openRepo(this.#api, found);
    this.#opened.set(key, repo);
    return repo;
  }

  expire(): void {
    for (const repo of this.#opened.values()) repo.expire();
    this.#byName.clear();
    this.#listings.clear();
  }

  #fetch(fullName: string): Promise<Repository | undefined> {
    return this.#byName.get(fullName.toLowerCase(), async () => {
      const found = await this.#api.find(`/repos/${fullName}`, repository);
      if (found && !same(found.full_name, fullName)) this.#keep(found);
      return found;
    });
  }

  async #list(path: string): Promise<Repository[]> {
    const listed = await this.#api.all(path, repository, { sort: "full_name" });
    for (const one of listed) this.#keep(one);
    return listed;
  }

  #keep(found: Repository): void {
    this.#byName.set(found.full_name.toLowerCase(), found);
  }
}

function same(a: string | undefined, b: string): boolean {
  return a?.toLowerCase() === b.toLowerCase();
}
