import type { GraphQLError, GraphQLSchema } from "graphql";
import { Channel } from "../../operations/channel.ts";
import type { Increment, Outcome, Part } from "../../operations/incremental.ts";
import type { JsonObject } from "../../operations/json.ts";
import { forClient } from "../masking.ts";
import type { Fetching } from "./batcher.ts";
import { type Completing, Completion, type Pending } from "./complete.ts";
import { Executor } from "./executor.ts";
import type { DataObject, ErrorReport } from "./failure.ts";

/** Runs a plan's stages in turn, and completes each one's fields. */
export async function respond(api: GraphQLSchema, fetching: Fetching): Promise<Outcome> {
  const { plan, variables } = fetching;
  const completing = { api, variables, typenameKey: plan.typenameKey };
  const completion = new Completion(completing);
  let data: JsonObject | null = {};
  for (const { steps, fields } of plan.stages) {
    const root: DataObject = {};
    completion.reportWithoutPath(await new Executor(fetching).execute(steps, [root]));
    const completed = completion.complete(plan.rootType, fields, root);
    data = completed && (plan.stages.length === 1 ? completed : { ...data, ...completed });
    // Once the whole answer is null, no further mutation runs.
    if (!data) break;
  }
  const { errors, pending } = completion;
  const first = errors.length > 0 ? { data, errors } : { data };
  return pending.length > 0 ? withDeferredParts(first, pending, completing) : first;
}

/** Sends each deferred fragment, for all of its objects at once, when it is ready and its parent is sent. */
function withDeferredParts(
  first: Part,
  pending: Pending[],
  completing: Completing,
): AsyncIterable<Part> {
  const parts = new Channel<Part>();
  let open = 0;

  function send(part: Part, later: Pending[]): void {
    const fragments = Map.groupBy(later, ({ deferred }) => deferred.done);
    open += fragments.size;
    parts.push({ ...part, hasNext: open > 0 });
    if (open === 0) parts.close();
    for (const [done, places] of fragments) {
      done
        .then((errors) => incrementsOf(places, errors, completing))
        .catch((error: GraphQLError) => ({
          incremental: places.map((place) => incrementAt(place, null, [forClient(error)])),
          nested: [],
        }))
        .then(({ incremental, nested }) => {
          open--;
          send({ incremental }, nested);
        });
    }
  }
  send(first, pending);
  return parts;
}

function incrementsOf(places: Pending[], withoutPath: ErrorReport[], completing: Completing) {
  const nested: Pending[] = [];
  const incremental = places.map((place, index) => {
    const completion = new Completion(completing, place.path);
    if (index === 0) completion.reportWithoutPath(withoutPath);
    const data = completion.complete(
      place.type,
      place.field.selection?.common ?? [],
      place.deferred.data,
    );
    for (const each of completion.pending) nested.push(each);
    return incrementAt(place, data, completion.errors.map(forClient));
  });
  return { incremental, nested };
}

function incrementAt(
  { path, field: { label } }: Pending,
  data: JsonObject | null,
  errors: GraphQLError[],
): Increment {
  return {
    data,
    path,
    ...(label !== undefined && { label }),
    ...(errors.length > 0 && { errors }),
  };
}
