import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** When a running process started, which tells it from a later one with the same id. */
export function startOf(pid: number): string | undefined {
  if (process.platform !== "linux") {
    const env = { LC_ALL: "C", TZ: "UTC" };
    const { stdout } = spawnSync("/bin/ps", ["-o", "lstart=", "-p", `${pid}`], { env, cwd: "/" });
    return stdout?.toString().trim() || undefined;
  }
  try {
    // proc_pid_stat(5): the state is field 3 and the start time 22, after a name that holds anything.
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const boot = readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim();
    return fields[0] === "Z" ? undefined : `${boot} ${fields[19]}`;
  } catch {
    return undefined;
  }
}
