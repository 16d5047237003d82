import { XdrError } from "../xdr.js";
import { type Call, Outcome } from "./call.js";

/** One version of an RPC program. */
export interface Program {
  readonly number: number;
  readonly version: number;
  /** By procedure number. Each writes its results to `call.reply`. */
  readonly procedures: readonly ((call: Call) => Promise<void> | void)[];
}

/** Completes the reply to a call. Never rejects. */
export type Dispatch = (call: Call) => Promise<void>;

/** Routes calls to `programs`. `onFault` hears of what a procedure was not meant to throw. */
export function createDispatch(
  programs: readonly Program[],
  onFault: (error: unknown) => void,
): Dispatch {
  const byNumber = new Map(programs.map((program) => [program.number, program]));

  return async (call) => {
    if (call.denied) return;
    const program = byNumber.get(call.program);
    const procedure = program?.procedures[call.procedure];
    if (!program) {
      call.restart(Outcome.PROG_UNAVAIL);
    } else if (call.version !== program.version) {
      call.restart(Outcome.PROG_MISMATCH).uint32(program.version).uint32(program.version);
    } else if (!procedure) {
      call.restart(Outcome.PROC_UNAVAIL);
    } else {
      try {
        await procedure(call);
      } catch (error) {
        const garbage = error instanceof XdrError;
        call.restart(garbage ? Outcome.GARBAGE_ARGS : Outcome.SYSTEM_ERR);
        if (!garbage) onFault(error);
      }
    }
  };
}
