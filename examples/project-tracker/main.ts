import { createShell } from "@routefs/just-bash";
import { tracker } from "./tracker.js";

const shell = createShell(tracker());

for (const command of [
  "ls people/ada/todo && cat people/ada/todo/1/title",
  "jq -r .name tasks/1/owner/profile.json",
  "echo 'Fixed in 2.1.' >> tasks/1/notes.md && cat tasks/1/notes.md",
  "echo finished > tasks/1/status",
  "echo done > tasks/1/status",
  "grep -r done tasks",
]) {
  const { stdout, stderr } = await shell.exec(command);
  console.log(`$ ${command}\n${stdout}${stderr}`);
}
