import { InvalidArgumentError, Option } from "commander";
import { expect, test } from "vitest";
import { createCommand } from "./program.js";

function refuse(): never {
  throw new InvalidArgumentError("Give a whole number.");
}

const shelve = () =>
  createCommand("books", "books shelve")
    .argument("<TITLE>")
    .argument("[YEAR]", "when it came out", (text) => Number(text) || refuse())
    .option("--copies <number>", "how many", refuse)
    .option("--lend [days]", "lend it")
    .option("--size <cm>", "its height", (text) => {
      throw new InvalidArgumentError(`"${text}" is no size; write it in cm`);
    })
    .addOption(new Option("--keep").conflicts("lend"));

test("help spells placeholders in capitals, and puts the options last", () => {
  expect(shelve().helpInformation()).toMatch(
    /^Usage: books shelve TITLE \[YEAR\] \[options\]\n[^]*--copies NUMBER [^]*--lend \[DAYS\] /,
  );
});

test.for([
  [[], "TITLE is required"],
  [["dune", "--zzz"], 'unknown option "--zzz"'],
  [["dune", "--copeis"], 'unknown option "--copeis"; did you mean --copies?'],
  [["dune", "--copies"], "--copies needs a value, as in --copies NUMBER"],
  [["dune", "--copies", "<x>"], '--copies cannot be "<x>"; give a whole number'],
  [["dune", "soon"], 'YEAR cannot be "soon"; give a whole number'],
  [["dune", "--keep", "--lend"], "--keep cannot be used with --lend; choose one"],
  [["dune", "1965", "more"], "too many arguments; usage: books shelve TITLE [YEAR] [options]"],
  [["dune", "--size", "big"], '--size cannot be "big"; write it in cm'],
] as const)("%j says: %s", ([args, message]) => {
  let said = "";
  const command = shelve().configureOutput({ writeErr: (text) => (said += text) });
  expect(() => command.parse(args, { from: "user" })).toThrow(Error);
  expect(said).toBe(`books: ${message}\nRun books shelve --help for the options.\n`);
});
