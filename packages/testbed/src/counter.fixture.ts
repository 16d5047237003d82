import { release } from "node:os";

let total = 0;

export const url: string = import.meta.url;
export const kernel: string = release();

export function add(amount: number): number {
  process.stdout.write("noise without a line end");
  return (total += amount);
}

export function refuse(): never {
  throw Object.assign(new Error("no"), { code: "EPERM" });
}

export function crash(): never {
  process.exit(3);
}
