import { join } from "node:path";
import { manyWorkspaces } from "./many-workspaces/requests.js";

export default manyWorkspaces({
  name: "SQLite",
  calls: { open: 4000, put: 150, get: 400 },
  create: async ({ folder }) => join(folder, "store.db"),
});
