import { expect, test } from "vitest";
import { mountCommand } from "./mount-command.js";

const source = { address: "127.0.0.1", port: 2345, exportPath: "/routefs-0" };

function settingsOf(platform, options = {}, from = source) {
  const { args } = mountCommand(platform, from, "/mnt", options);
  return args[args.indexOf("-o") + 1].split(",");
}

test("macOS gets mount_nfs with local locks, and none of Linux's options", () => {
  const { program, args } = mountCommand("darwin", source, "/mnt", {});
  expect([program, ...args.slice(2)]).toEqual(["mount_nfs", "127.0.0.1:/routefs-0", "/mnt"]);
  expect(settingsOf("darwin")).toEqual(
    expect.arrayContaining(["locallocks", "port=2345", "mountport=2345", "nfc"]),
  );
  expect(settingsOf("darwin").join()).not.toMatch(/addr=|lookupcache|resvport/);
});

test.each([100, 30_000, 400_000, 3_600_000])(
  "a client outwaits a deadline of %d ms",
  (deadlineMs) => {
    const { timeo, retrans } = Object.fromEntries(
      settingsOf("linux", { deadlineMs }).map((each) => each.split("=")),
    );
    expect(timeo * 100 * retrans).toBeGreaterThan(2 * deadlineMs);
    expect(Number(timeo)).toBeLessThanOrEqual(6000);
  },
);

test("a server on every interface is mounted over loopback, and IPv6 in brackets", () => {
  const operand = (address) =>
    mountCommand("linux", { ...source, address }, "/mnt", {}).args.at(-2);
  expect(["0.0.0.0", "::1"].map(operand)).toEqual(["127.0.0.1:/routefs-0", "[::1]:/routefs-0"]);
  expect(settingsOf("linux", {}, { ...source, address: "::1" })).toContain("proto=tcp6");
});
