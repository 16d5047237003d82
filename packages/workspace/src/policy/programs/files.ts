import { each, type Reader } from "../effect.js";
import { connects, destroys, escapes, mutates, unreadable, type Finding } from "../finding.js";
import { hasOption, splitOptions } from "../options.js";
import { checkPaths } from "../paths.js";

type Verdict = (what: string) => Finding;

/** A program that takes paths, always does `verdicts`, and does more when given certain options. */
function program(verdicts: Verdict[], byOption: Record<string, Verdict> = {}): Reader {
  return (args, name) => [
    ...verdicts.map((verdict) => verdict(name)),
    ...Object.entries(byOption)
      .filter(([list]) => hasOption(args, list))
      .map(([list, verdict]) => verdict(`${name} ${list.split(" ")[0]}`)),
    ...checkPaths(args, name),
  ];
}

/** A program whose second operand is its output. */
function filter(valued: string): Reader {
  return (args, name) => {
    const { operands } = splitOptions(args, valued);
    const writes = operands.length > 1 || operands.some((operand = "") => /[*?[]/.test(operand));
    return program(writes ? [mutates] : [])(args, name);
  };
}

const REMOTE = /^[^/]+:/;

/** A program for which `host:path` is on another machine. */
function orRemote(local: Reader): Reader {
  return (args, name) => [
    ...local(args, name),
    ...(args.some((arg = "") => REMOTE.test(arg)) ? [connects(name)] : []),
  ];
}

const tar = program([mutates], {
  "--remove-files": destroys,
  "-P --absolute-names": escapes,
  "-I -F --use-compress-program --to-command --checkpoint-action --info-script": unreadable,
});

/** Programs that read, change, delete or fetch the files that they are given. */
export const filePrograms: [string, Reader][] = [
  ...each(
    `cat ls head tail wc stat du df diff cmp comm join paste nl tac rev fold od hexdump strings column
     readlink realpath test [ cksum md5sum sha1sum sha256sum sha512sum shasum zcat`,
    program([]),
  ),
  ...each("tree base64", program([], { "-o": mutates })),
  ["sort", program([], { "-o --output": mutates, "--compress-program": unreadable })],
  ["date", program([], { "--set -s": escapes })],
  ["uniq", filter("-f -s -w")],
  ["xxd", filter("-c -g -l -s")],
  ...each("touch mkdir cp mv ln chmod chown chgrp tee patch gzip gunzip unzip", program([mutates])),
  ...each("rm rmdir unlink shred truncate dd", program([destroys])),
  ["tar", orRemote(tar)],
  [
    "rsync",
    orRemote((args, name) => [
      ...program([mutates], { "-e --rsh": unreadable })(args, name),
      ...(args.some((arg = "") => /^--(del|remove-)/.test(arg))
        ? [destroys("rsync --delete")]
        : []),
    ]),
  ],
  ...each("ping dig nslookup host", program([connects])),
  ...each("curl wget", program([connects, mutates])),
  ...each("ssh scp sftp ftp nc ncat socat telnet gh", program([connects, unreadable])),
  ...each("kill pkill killall mount umount mktemp crontab systemctl docker", program([escapes])),
];
