import type { GitHubApi } from "../api/client.js";
import { authorOf, review, type ReviewComment, reviewComment } from "../api/records.js";

/** A pull request's verdicts, and then its discussions of single lines, as Markdown. */
export async function reviewsOf(api: GitHubApi, pull: string): Promise<string> {
  const [reviews, comments] = await Promise.all([
    api.all(`${pull}/reviews`, review),
    api.all(`${pull}/comments`, reviewComment),
  ]);
  const verdicts = reviews
    // GitHub wraps each comment on a line in a review that says nothing.
    .filter(({ state, body }) => state !== "COMMENTED" || body !== "")
    .map((one) => {
      const verdict = one.state.toLowerCase().replaceAll("_", " ");
      const when = one.submitted_at ? `, ${one.submitted_at}` : "";
      return section(`## ${authorOf(one)}: ${verdict}${when}`, one.body);
    });
  const discussions = threadsIn(comments).flatMap((thread) => [
    `## ${placeOf(thread[0])}\n`,
    ...thread.map((one) => section(`### ${authorOf(one)}, ${one.created_at}`, one.body)),
  ]);
  return [...verdicts, ...discussions].join("\n");
}

type Thread = [ReviewComment, ...ReviewComment[]];

function threadsIn(comments: readonly ReviewComment[]): Thread[] {
  const threads = new Map<number, Thread>();
  for (const comment of comments.toSorted((a, b) => a.id - b.id)) {
    const first = comment.in_reply_to_id ?? comment.id;
    const thread = threads.get(first);
    if (thread) thread.push(comment);
    else threads.set(first, [comment]);
  }
  return [...threads.values()];
}

function placeOf({ path, line, original_line }: ReviewComment): string {
  if (line) return `${path}:${line}`;
  return original_line ? `${path}:${original_line} (outdated)` : path;
}

/** The text is quoted, so that a comment cannot pass for somebody else's approval. */
function section(heading: string, text: string): string {
  if (text.trim() === "") return `${heading}\n`;
  const lines = text.trimEnd().split(/\r\n|[\r\n]/);
  return `${heading}\n\n${lines.map((line) => `> ${line}`.trimEnd()).join("\n")}\n`;
}
