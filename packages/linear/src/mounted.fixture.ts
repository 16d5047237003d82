import type { FileSystem } from "@routefs/core";
import {
  generatedWorkspace,
  type Received,
  type Size,
  TestService,
} from "./stand-in/service.fixture.js";

let service: TestService;

/** The sample workspace, or a generated one of this size. */
export default function open(size?: Size): FileSystem {
  service = new TestService(size && generatedWorkspace(size));
  return service.open();
}

/** The requests since the last call. */
export function takeRequests(): Received[] {
  return service.requests.splice(0);
}
