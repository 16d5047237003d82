import { fakeService, type FakeService } from "@routefs/testbed";
import { onTestFinished } from "vitest";

/** The shop's API, with one order. */
export async function shopService(): Promise<FakeService> {
  const order = { id: 7, number: 1042, status: "open", customer: { name: "Ada" }, notes: "Gift" };
  const headers = { "x-ratelimit-remaining": "41", "x-ratelimit-limit": "60" };
  const service = await fakeService({
    routes: {
      "GET /v1/orders": () => ({ headers, body: [order] }),
      "GET /v1/orders/7": () => ({ headers, body: order }),
      "PATCH /v1/orders/7": ({ body }) => ({ headers, body: Object.assign(order, body) }),
    },
  });
  onTestFinished(service.close);
  return service;
}
