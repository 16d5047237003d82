import { postgresPrograms, privatePostgres } from "@routefs/testbed";
import { manyWorkspaces } from "./many-workspaces/requests.js";

export default manyWorkspaces({
  name: "PostgreSQL",
  calls: { open: 500, put: 30, get: 70 },
  settings: "a server of its own on loopback, with `fsync` off; its memory is not counted",
  missing: () =>
    postgresPrograms()
      ? undefined
      : "PostgreSQL is not installed: run `apt-get install postgresql`",
  async create({ defer }) {
    const postgres = await privatePostgres();
    defer(() => postgres.close());
    return postgres.url;
  },
});
