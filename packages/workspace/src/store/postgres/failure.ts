import { FsError } from "@routefs/core";

type Failure = readonly [FsError["code"], string];

const AGAIN = "nothing was changed, so try again";
const BUSY: Failure = ["EBUSY", `another process keeps this part of the store locked; ${AGAIN}`];
const LOGIN: Failure = ["EACCES", "check the URL's user and password, or PGPASSWORD"];
const NOT_ADMITTED: Failure = [
  "EACCES",
  "if the server takes only TLS, add sslmode=verify-full to the URL; or else have its pg_hba.conf admit this host and user",
];

/** By SQLSTATE, or by its class. None is `ENOENT`, which would pass for a missing file. */
const FAILURES: Readonly<Record<string, Failure>> = {
  "08": ["EAGAIN", AGAIN],
  "22021": ["EINVAL", "text cannot hold NUL"],
  "25006": ["EROFS", "name the primary server, not a standby"],
  "25P03": ["EAGAIN", `this process stalled and lost its turn; ${AGAIN}`],
  "28": LOGIN,
  "3D000": ["EINVAL", "create the database first, with createdb"],
  "40": BUSY,
  "42501": ["EACCES", 'let the user create the schema "routefs", or make it its owner'],
  "53": ["EAGAIN", AGAIN],
  "53100": ["ENOSPC", "this change was not made; free some space and try again"],
  "54000": ["ENAMETOOLONG", "here a path or a key is at most 2,500 bytes; choose a shorter one"],
  "55P03": BUSY,
  "57": ["EAGAIN", AGAIN],
};

/** What the driver's errors may have. Only those that the server sent have a `severity`. */
interface DriverError {
  readonly code?: string;
  readonly severity?: string;
  readonly message?: string;
}

/** A failure of the driver, before any commit. It has no `cause`, since that may hold the password. */
export function failure(error: unknown, location: string): FsError {
  const { code = "", severity, message }: DriverError = Object(error);
  const said = message || code;
  if (severity) {
    const isNotAdmitted = code === "28000" && said.includes("pg_hba.conf");
    const known = isNotAdmitted ? NOT_ADMITTED : (FAILURES[code] ?? FAILURES[code.slice(0, 2)]);
    if (!known) return new FsError("EIO", location, `the store failed: ${said}`);
    return new FsError(known[0], location, `PostgreSQL says: ${said}; ${known[1]}`);
  }
  if (said.startsWith("SASL"))
    return new FsError(LOGIN[0], location, `PostgreSQL wants a password; ${LOGIN[1]}`);
  if (/certificate|SSL/.test(said))
    return new FsError("EACCES", location, `${said}; check the URL's sslmode and sslrootcert`);
  const reason = `PostgreSQL is out of reach or too busy (${said}); ${AGAIN} once it is up`;
  return new FsError("EAGAIN", location, reason);
}

/** A failure of `COMMIT`. Unless the server has refused it, nobody here knows whether it took effect. */
export function commitFailure(error: unknown, location: string): FsError {
  const { code, severity }: DriverError = Object(error);
  if (severity === "ERROR" || code === "25P03") return failure(error, location);
  return new FsError(
    "EIO",
    location,
    "the connection to PostgreSQL broke during a commit, so this change may or may not have been made; look before you repeat it",
  );
}
