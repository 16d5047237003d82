import { contractCases } from "@routefs/core/testing";
import { tempDir, writeFiles } from "@routefs/testbed";
import { test } from "vitest";
import { directory } from "../index.js";

const create = (files) => directory(writeFiles(tempDir(), files));

for (const { name, run } of contractCases({ create, capabilities: "all" })) test(name, run);
