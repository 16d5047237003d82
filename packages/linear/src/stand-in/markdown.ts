/** Code spans, links, and addresses in angle brackets: text that stays as it is. */
const VERBATIM = /(`[^`]*`|\[[^[\]]*\]\([^()]*\)|<[^<>\s]*>)/;

/**
 * Markdown as Linear gives it back. Linear stores a rich-text document and prints that, so bullets,
 * emphasis, addresses and blank lines all change their spelling.
 */
export function rewriteMarkdown(markdown: string): string {
  const lines: string[] = [];
  let inCode = false;
  for (const line of markdown.trim().split("\n")) {
    if (line.trimStart().startsWith("```")) inCode = !inCode;
    if (inCode) lines.push(line);
    else if (line !== "" || lines.at(-1) !== "") lines.push(rewriteLine(line));
  }
  return lines.join("\n");
}

function rewriteLine(line: string): string {
  return line
    .replace(/^(\s*)[-+] /, "$1* ")
    .split(VERBATIM)
    .map((part, index) => (index % 2 === 1 ? part : rewriteProse(part)))
    .join("");
}

function rewriteProse(prose: string): string {
  return prose
    .replaceAll(/(?<!\S)_([^_]+)_(?!\w)/g, "*$1*")
    .replaceAll(/(?<!\S)\w+\.md(?![\w/])/g, "[$&](<http://$&>)")
    .replaceAll(/(?<!\S)https?:\/\/\S*[\w/]/g, "<$&>");
}
