import type { GraphQLSchema } from "graphql";
import type { Front } from "../front.ts";
import type { endingOnDrain } from "../traffic/streams.ts";
import type { UsageRecorder } from "../usage/recorder.ts";
import type { Classifier } from "./classifier.ts";
import type { Engine } from "./engine.ts";
import type { HeldBytes } from "./held-bytes.ts";

/** What all requests through the proxy share. */
export interface Parts {
  /** What this release's clients see. */
  schema: GraphQLSchema;
  engine: Engine;
  front: Front;
  usage: UsageRecorder;
  classifier: Classifier;
  held: HeldBytes;
  endOnDrain: ReturnType<typeof endingOnDrain>;
}
