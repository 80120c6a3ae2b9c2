package dev.tandemgraph.operator.analysis;

import java.io.IOException;
import java.time.Duration;

/** A question to a system outside the routers, asked again and again during a step. */
interface Probe {
  Duration interval();

  /** May block. Calls never overlap. */
  Finding ask(StepUnderTest step) throws IOException;

  /** What stands while there is no answer. */
  Finding unanswered(String why);
}
