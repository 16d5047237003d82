/** One finding of `routefs doctor`. Only a `problem` makes it fail. */
export interface Check {
  readonly name: string;
  readonly status: "ok" | "note" | "problem";
  readonly detail: string;
  readonly fix?: string | undefined;
}
