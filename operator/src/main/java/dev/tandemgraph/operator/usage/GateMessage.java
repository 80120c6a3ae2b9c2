package dev.tandemgraph.operator.usage;

import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.federation.checks.verdict.Finding;
import dev.tandemgraph.federation.checks.verdict.Finding.Outcome;
import dev.tandemgraph.federation.checks.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;

/** Puts a verdict in words that fit a condition or an Event. */
record GateMessage(Verdict verdict) {
  private static final int CHANGES_SHOWN = 5;
  private static final int USERS_SHOWN = 3;
  private static final int NAMES_SHOWN = 20;

  UsageGate.Result result() {
    var warnings = new ArrayList<String>();
    if (verdict.warnOnly() && !verdict.failures().isEmpty()) {
      warnings.add("The change was released because checks.warnOnly is set: " + failures());
    }
    verdict.findings().stream()
        .filter(finding -> !finding.fails() && !finding.users().isEmpty())
        .limit(CHANGES_SHOWN)
        .forEach(finding -> warnings.add(finding.describe(USERS_SHOWN) + "."));
    return new UsageGate.Result(
        verdict.passed(), verdict.passed() ? "" : failures() + advice(), warnings, verdict.inUse());
  }

  PreviewStatus.Check forPreview() {
    return new PreviewStatus.Check(
        verdict.passed(),
        verdict.passed()
            ? ("No change breaks an operation in use. " + String.join(" ", result().warnings()))
                .strip()
            : failures(),
        Digests.of(summary().toString()));
  }

  /** What the message says, apart from counts and times. */
  Object summary() {
    return List.of(
        verdict.passed(),
        verdict.coverage().level(),
        verdict.coverage().detail().replaceAll("\\d\\w*", ""),
        verdict.findings().stream()
            .map(finding -> finding.summary() + finding.users().isEmpty())
            .toList());
  }

  private String failures() {
    var failures = verdict.failures();
    var text = new StringBuilder();
    failures.stream()
        .limit(CHANGES_SHOWN)
        .forEach(each -> text.append(each.describe(USERS_SHOWN)).append(". "));
    if (failures.size() > CHANGES_SHOWN) {
      text.append(failures.size() - CHANGES_SHOWN)
          .append(" more changes fail, which `tandem check` lists. ");
    }
    if (failures.stream().anyMatch(failure -> failure.outcome() == Outcome.UNKNOWN)) {
      text.append("Usage is unknown because ").append(verdict.coverage().detail()).append(". ");
    }
    return text.toString().strip();
  }

  private String advice() {
    var names =
        verdict.failures().stream()
            .map(Finding::change)
            .map(change -> '"' + change.coordinate() + '"')
            .distinct()
            .limit(NAMES_SHOWN)
            .collect(joining(", "));
    return " The change goes ahead by itself once a whole window passes without such use. To"
        + " release it now, set spec.acceptedChanges: ["
        + names
        + "] on the Subgraph.";
  }
}
