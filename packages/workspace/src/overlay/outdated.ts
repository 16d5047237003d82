import { FsError } from "@routefs/core";

const MAX_TRIES = 8;

/** Thrown in a transaction that finds the shelf changed since its work was prepared. */
export class Outdated extends Error {}

/** Runs `work` again for as long as another writer, a commit or a restore gets in its way. */
export async function retrying<T>(path: string, work: () => Promise<T>): Promise<T> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Outdated)) throw error;
    }
  }
  throw new FsError("EAGAIN", path, "others keep changing this part of the workspace; try again");
}
