import { join } from "node:path";
import { manyWorkspaces } from "./many-workspaces/requests.js";

export default manyWorkspaces({
  name: "SQLite",
  calls: { open: 2000, put: 120, get: 250 },
  create: async ({ folder }) => join(folder, "store.db"),
});
