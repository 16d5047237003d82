import { cutToBytes } from "@routefs/core/internal";
import { broken, bytes, encrypted, notice, Unreadable } from "../notice.js";
import { Archive } from "../office/archive.js";
import { docxBlocks } from "../office/docx.js";
import { pptxBlocks } from "../office/pptx.js";
import { xlsxBlocks } from "../office/xlsx.js";
import { pdfBlocks } from "../pdf/pdf.js";
import { loadPdfium } from "../pdf/pdfium.js";
import { searchable } from "./markdown.js";

/** A document as Markdown, or a notice. Its bytes tell its format, whatever its name. */
export async function convert(data: Uint8Array, maxTextBytes: number): Promise<string> {
  if (data.length === 0) return notice("empty", "This file has 0 bytes.");
  const file = Buffer.from(data.buffer, data.byteOffset, data.length);
  const isZip = file.toString("latin1", 0, 2) === "PK";
  const isPdf = !isZip && file.subarray(0, 1024).includes("%PDF-");
  // Outside the `try`: a parser that does not load is no fault of the document.
  const pdfium = isPdf ? await loadPdfium() : undefined;

  const blocks: string[] = [];
  let room = maxTextBytes;
  try {
    if (!pdfium && !isZip) throw otherFormat(file);
    for (const raw of pdfium ? pdfBlocks(pdfium, file) : officeBlocks(new Archive(file))) {
      const block = searchable(raw);
      if (block === "") continue;
      blocks.push(cutToBytes(block, room));
      room -= Buffer.byteLength(block) + 2;
      if (room >= 0) continue;
      const detail = `The text is too large, and is cut off at ${bytes(maxTextBytes)}.`;
      throw new Unreadable("oversized", `${detail} Split the document to read the rest.`);
    }
  } catch (error) {
    const why = error instanceof Error ? error.message.replace(/\.$/, "") : String(error);
    // What came before the fault is still worth finding.
    blocks.unshift(searchable((error instanceof Unreadable ? error : broken(why)).message));
  }
  return blocks.join("\n\n") || notice("empty", "This document has no text.");
}

function officeBlocks(archive: Archive): Iterable<string> {
  const [main = ""] = archive.related("", "officeDocument");
  switch (main && archive.rootName(main)) {
    case "document":
      return docxBlocks(archive, main);
    case "workbook":
      return xlsxBlocks(archive, main);
    case "presentation":
      return pptxBlocks(archive, main);
    default:
      throw broken("it is a zip archive, but holds no docx, xlsx or pptx document");
  }
}

function otherFormat(file: Buffer): Unreadable {
  const head = file.toString("latin1", 0, 64);
  const unsupported = (what: string): Unreadable =>
    new Unreadable("unsupported", `Despite its name, this is ${what}.`);
  // Office keeps both encrypted files and its formats from before 2007 in an OLE container.
  if (head.startsWith("\xd0\xcf\x11\xe0")) {
    if (file.includes("EncryptedPackage", 0, "utf16le")) return encrypted();
    return unsupported("an old Office file (.doc, .xls, .ppt). Save it as docx, xlsx or pptx");
  }
  if (head.startsWith("{\\rtf")) return unsupported("an RTF file. Save it as docx");
  if (head.startsWith("version https://git-lfs")) {
    return unsupported("a Git LFS pointer. Run `git lfs pull` to get the document");
  }
  return broken("it is neither a PDF nor an Office file");
}
