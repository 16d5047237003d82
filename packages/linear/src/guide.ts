const paragraph = (...lines: string[]): string => lines.join("\n");

/** The longer texts of `AGENTS.md`. */
export const guide = {
  root: paragraph(
    "A Linear workspace. A save changes Linear at once, for the whole team. No `rm` deletes anything:",
    "to close an issue, set its `state`.",
    "",
    "Start at `me/issues/assigned` or `teams/<team>/issues/active`. Those directories hold links, which",
    "`grep -r` skips: use `grep text DIR/*/content.md`, or `grep -r text issues/by-id` for everything.",
    "A link such as `assignee` is absent when the field is unset.",
    "",
    "On a mount, `echo` can exit 0 after a refused save. `.routefs/errors.log` has the reason.",
  ),
  issue:
    "An issue, such as `ENG-123`. Archived issues and earlier identifiers are unlisted, but open.",
  content: paragraph(
    "Front matter, then the description. Change `title`, `state`, `priority` (none, urgent, high,",
    "medium, low), `assignee`, `labels` (`[a, b]`), `project`, `estimate`, `due` (YYYY-MM-DD) or",
    "`parent` (`ENG-1`), by name. `null` clears a field, and a wrong value is refused with the choices.",
    "Keep the `version` line as it is: it lets a save keep what others changed since you read the file.",
    "After a conflict, read the file again and redo your edit.",
  ),
  comments: paragraph(
    "The thread, oldest first. Append to post one comment: `echo 'Fixed.' >> comments.md`.",
    "Earlier text cannot be changed.",
  ),
  search: "Linear's search, as in `ls 'issues/search/auth bug'`. At most 30 a minute.",
  draft: paragraph(
    "Save a file of any new name to create one issue: front matter with at least `title`, as in",
    "`content.md`, then the description. The name then shows that issue, and saving it again updates it.",
  ),
};
