import type { Work } from "../database.js";
import { runWork } from "../run-work.js";
import type { Connection } from "./connection.js";

/** Runs `work` in the transaction that has begun, and ends it. */
export async function finish<T>(
  connection: Connection,
  work: Work<T>,
  stamp?: string,
  nextStamp?: string,
): Promise<T> {
  try {
    const moment = { dialect: "sqlite", now: Date.now(), stamp, nextStamp } as const;
    const result = await runWork(moment, connection, work);
    connection.commit();
    return result;
  } catch (error) {
    connection.rollBack();
    throw error;
  }
}
