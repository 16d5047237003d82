import { createShell } from "@routefs/just-bash";
import Database from "libsql";
import { notebook } from "./notebook.js";

const db = new Database(process.argv[2] ?? ":memory:");

const { stdout, stderr, exitCode } = await createShell(notebook(db)).exec(`
  echo 'Flour, water, salt.' > notes/bread.md
  echo 'Salt the water first.' > "notes/cook's tip.md"
  echo 'Milk, cocoa.' > notes/drink.md
  ls search/salt
`);
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = exitCode;

console.table(db.prepare("SELECT title, body FROM notes").all());
db.close();
