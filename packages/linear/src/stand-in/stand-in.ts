// The parts of `graphql` are imported one by one, which is quicker than loading all of it.
import type { Fetch } from "@routefs/service";
import type { GraphQLError } from "graphql/error/index.js";
import { execute } from "graphql/execution/execute.js";
import { type DocumentNode, parse } from "graphql/language/index.js";
import type { GraphQLSchema } from "graphql/type/index.js";
import { buildSchema } from "graphql/utilities/buildASTSchema.js";
import { validate } from "graphql/validation/validate.js";
import { MAX_COMPLEXITY } from "../api/operations.js";
import { complexity } from "./complexity.js";
import { errors } from "./errors.js";
import { resolvers } from "./resolvers.js";
import { SCHEMA } from "./schema.js";
import type { Workspace } from "./workspace.js";

/** How a stand-in behaves. */
export interface StandInOptions {
  /** The one key that is let in. */
  readonly apiKey: string;
  /** Cuts every page to this size, as a service is free to do. */
  readonly pageLimit?: number | undefined;
  /** Serves another schema with the same resolvers. */
  readonly schema?: GraphQLSchema | undefined;
}

/** Linear's API over `workspace`, as a `fetch` function that never touches the network. */
export function standIn(workspace: Workspace, options: StandInOptions): Fetch {
  const schema = options.schema ?? buildSchema(SCHEMA, { assumeValid: true });
  const rootValue = resolvers(workspace, options.pageLimit);

  return async (_url, init) => {
    if (new Headers(init.headers).get("authorization") !== options.apiKey) {
      return refusal(401, errors.notAuthenticated());
    }
    let document: DocumentNode;
    let variableValues: Record<string, unknown> | undefined;
    try {
      const request = JSON.parse(String(init.body));
      document = parse(request.query);
      variableValues = request.variables;
    } catch (error) {
      return refusal(400, errors.invalidQuery(String(error)));
    }
    const [mistake] = validate(schema, document);
    if (mistake) return refusal(400, errors.invalidQuery(mistake.message));
    const cost = complexity(document, variableValues);
    if (cost > MAX_COMPLEXITY) return refusal(400, errors.tooComplex());

    const result = await execute({ schema, document, rootValue, variableValues });
    const status = "data" in result ? 200 : 400;
    return Response.json(result, { status, headers: { "x-complexity": String(cost) } });
  };
}

function refusal(status: number, error: GraphQLError): Response {
  return Response.json({ errors: [error] }, { status });
}
