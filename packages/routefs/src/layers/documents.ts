import type { LayerFlags } from "./layer.js";

/** `--documents`: a Markdown twin next to each PDF and Office file. */
export const documentsFlags: LayerFlags = (command) => {
  command.option(
    "--documents",
    "show the text of each PDF, docx, xlsx and pptx beside it, as in report.pdf.md",
  );
  return async () => {
    if (!command.opts<{ documents?: true }>().documents) return undefined;
    const { documents } = await import("@routefs/documents");
    return (fs) => documents(fs);
  };
};
