package dev.tandemgraph.cli.check;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.cli.live.UsageCoverage;
import dev.tandemgraph.cli.live.UsageFrom;
import dev.tandemgraph.cli.live.UsageOptions;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.checks.usage.Users;
import dev.tandemgraph.federation.checks.verdict.Finding;
import dev.tandemgraph.federation.checks.verdict.OperationCost;
import dev.tandemgraph.federation.checks.verdict.OwnChanges;
import dev.tandemgraph.federation.checks.verdict.Owners;
import dev.tandemgraph.federation.checks.verdict.SchemaCheck;
import dev.tandemgraph.federation.checks.verdict.Verdict;
import dev.tandemgraph.federation.composition.Composition;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/** Composes one graph with a change, and judges the difference as the operator would. */
record GraphCheck(Proposal.Step step, PolicyOptions options, UsageFrom otherGraphs) {

  /** What does not depend on the change. */
  private record LiveState(String supergraphSdl, Schema api, Usage usage) {}

  CheckResult run(UsageOptions sources, Instant now) {
    var result = checkSchema(sources, now);
    var router = step.declarations().router();
    return router == null ? result : result.with(router.check());
  }

  private CheckResult checkSchema(UsageOptions sources, Instant now) {
    var live = step.live();
    var checks = requireNonNullElse(step.declarations().checks(), live.checks());
    var reading =
        CompletableFuture.supplyAsync(
            () -> {
              var usage = sources.read(live, checks, otherGraphs, now);
              var schemas = live.schemas();
              return new LiveState(
                  schemas.supergraphSdl(),
                  SdlParser.parse(schemas.apiSdl(), "the live schema"),
                  usage);
            });
    var composition = step.after().compose();
    var present = join(reading);
    var coverage = UsageCoverage.of(present.usage());
    if (composition instanceof Composition.Failed failed) {
      var errors = failed.errors().stream().map(error -> Entry.of(error, step.after())).toList();
      return new CheckResult(
          live.name(),
          failed.errors(),
          List.of(),
          List.of(),
          new CheckResult.Subgraphs(live.hasAllSubgraphs(), List.of(), List.of()),
          errors,
          coverage,
          Map.of(),
          concat(alone(), live.caveats()));
    }

    var composed = (Composition.Composed) composition;
    var edits = new Edits(step.before(), step.after());
    var policy = options.over(checks, acceptedByAuthors(edits));
    var verdict =
        new SchemaCheck(present.api(), SdlParser.parse(composed.apiSdl(), "the proposed schema"))
            .judge(present.usage(), policy);
    var changes =
        verdict.findings().stream()
            .map(
                finding -> new CheckResult.LocatedFinding(finding, edits.placeOf(finding.change())))
            .toList();
    var costly = costly(composed, present.usage().withoutClients(policy.ignoredClients()));
    var subgraphs = subgraphs(present, composed, edits);
    var entries =
        Stream.of(
                changes.stream().map(change -> Entry.of(change, policy.warnOnly())),
                costly.stream().map(Entry::of),
                subgraphs.hints().stream().map(Entry::ofHint),
                subgraphs.moves().stream().map(Entry::of))
            .flatMap(each -> each)
            .sorted(comparing(Entry::level))
            .toList();
    var owners = owners(verdict, List.of(present.supergraphSdl(), composed.supergraphSdl()));
    return new CheckResult(
            live.name(),
            List.of(),
            changes,
            costly,
            subgraphs,
            entries,
            coverage,
            owners,
            concat(alone(), verdict.warnings()))
        .with(new TestCheck(step, composed.apiSdl()).errors(edits), List.of());
  }

  private CheckResult.Subgraphs subgraphs(
      LiveState present, Composition.Composed composed, Edits edits) {
    boolean all = step.live().hasAllSubgraphs();
    boolean several = step.before().subgraphs().size() > 1 || step.after().subgraphs().size() > 1;
    // Another team's old override is not this author's to hear about.
    var hints =
        composed.hints().stream()
            .filter(hint -> all && hint.code().equals("FROM_SUBGRAPH_DOES_NOT_EXIST"))
            .filter(
                hint ->
                    hint.locations().stream()
                        .anyMatch(at -> edits.subgraphs().contains(at.subgraph())))
            .toList();
    var moves =
        several ? Move.between(present.supergraphSdl(), composed.supergraphSdl()) : List.<Move>of();
    return new CheckResult.Subgraphs(all, moves, hints);
  }

  private List<String> alone() {
    return step.live().hasAllSubgraphs()
        ? List.of()
        : List.of(
            "The change was not composed with the other subgraphs, because --against gave only one. To check that too, give it an export, a supergraph or a Rover config.");
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private List<String> acceptedByAuthors(Edits edits) {
    var accepted = new ArrayList<String>();
    for (var name : edits.subgraphs()) {
      var declared = step.declarations().acceptedChanges().get(name);
      var listed = declared == null ? step.live().acceptedChanges(name) : declared;
      edits.schemasOf(name).forEach(sdl -> accepted.addAll(OwnChanges.among(listed, sdl)));
    }
    return accepted;
  }

  private List<CheckResult.Costly> costly(Composition.Composed composed, Usage usage) {
    var limit = options.maxCost();
    if (limit == null) {
      return List.of();
    }
    var supergraph = SdlParser.parse(composed.supergraphSdl(), "the proposed supergraph");
    var costly = new ArrayList<CheckResult.Costly>();
    for (var used : usage.operations()) {
      var operation = used.operation();
      long cost = operation == null ? 0 : OperationCost.of(supergraph, operation);
      if (cost > limit) {
        costly.add(new CheckResult.Costly(used.name(), cost, limit, Users.of(List.of(used))));
      }
    }
    costly.sort(comparingLong(CheckResult.Costly::cost).reversed());
    return costly;
  }

  private static Map<String, SortedSet<String>> owners(Verdict verdict, List<String> supergraphs) {
    return Owners.touchedBy(
        verdict.findings().stream().map(Finding::change).toList(),
        supergraphs.stream()
            .filter(sdl -> sdl.contains("@owner"))
            .map(sdl -> SdlParser.parse(sdl, "supergraph"))
            .toList());
  }

  private static <T> T join(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
