export { docExamples, type DocExample } from "./doc-examples.js";
export { loadFixture, type Fixture, type FixtureOptions } from "./fixtures/load.js";
export { machineFor, mountOn, transports, type Mounted, type Transport } from "./mount-on.js";
export { bootGuest, guest, type Guest } from "./guest/boot.js";
export { intercepted } from "./intercepted.js";
export {
  host,
  sh,
  type Machine,
  type Running,
  type RunOptions,
  type ShOptions,
  type ShResult,
} from "./machine.js";
export { addWorkspaces } from "./many-workspaces.js";
export { contractPath, needs, postgresPrograms, repositoryPath, type Skippable } from "./needs.js";
export { postgresDatabase, privatePostgres, psql, type Postgres } from "./postgres.js";
export { tempDir } from "./temp-dir.js";
export { writeFiles } from "./write-files.js";
export { openApiContract, type Contract } from "./services/contract.js";
export {
  fakeService,
  type FakeAnswer,
  type FakeReply,
  type FakeRequest,
  type FakeService,
} from "./services/fake-service.js";
export { SHOP, SHOP_PARTS } from "./services/shop-spec.js";
