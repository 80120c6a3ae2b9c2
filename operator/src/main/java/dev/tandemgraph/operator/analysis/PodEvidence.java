package dev.tandemgraph.operator.analysis;

import java.io.IOException;
import java.time.Instant;

/** One router pod's evidence for one epoch, kept up to date from the pages that it serves. */
interface PodEvidence {
  /** Takes in the latest page. A page that cannot be used changes nothing. */
  void update(String page, StepUnderTest step, Instant now) throws IOException;

  Evidence total();
}
