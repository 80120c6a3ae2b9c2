package dev.tandemgraph.federation.composition;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.merge.Merger;
import dev.tandemgraph.federation.composition.merge.Supergraph;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.satisfiability.Satisfiability;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.schema.SchemaPrinter;
import java.util.List;
import java.util.concurrent.FutureTask;

/**
 * Composes subgraphs into a supergraph. The result does not depend on their order.
 *
 * <p>A composer is thread-safe. Keep one: it remembers the subgraphs it has recently read.
 */
public final class Composer {
  private final SubgraphCache cache = new SubgraphCache();

  /**
   * Composes the whole graph.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Composition compose(List<SubgraphSource> sources) {
    return compose(sources, Contract.NONE);
  }

  /**
   * Composes the part of the graph that a contract selects.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Composition compose(List<SubgraphSource> sources, Contract contract) {
    Cancellation.check();
    Inputs inputs = new Inputs(sources);
    Problems problems = new Problems();
    List<Subgraph> subgraphs = inputs.read(cache, problems);
    Supergraph supergraph =
        problems.failed() ? null : Merger.merge(subgraphs, inputs.urls(), contract, problems);
    if (supergraph == null || problems.failed()) {
      return new Composition.Failed(inputs.withFiles(problems.errors()));
    }
    // Nothing changes the supergraph from here on, so it is printed while it is checked.
    FutureTask<List<String>> printing =
        Parallel.start(
            new FutureTask<>(
                () ->
                    List.of(
                        SchemaPrinter.print(supergraph.schema()),
                        SchemaPrinter.print(supergraph.api()))));
    try {
      Satisfiability.check(supergraph, problems);
      if (problems.failed()) {
        return new Composition.Failed(inputs.withFiles(problems.errors()));
      }
      List<String> sdls = Parallel.await(printing);
      return new Composition.Composed(sdls.get(0), sdls.get(1), inputs.withFiles(problems.hints()));
    } catch (SchemaPrinter.TooLongException e) {
      problems.add(
          Code.LIMIT_EXCEEDED,
          requireNonNull(e.getMessage()),
          "Shorten what is copied to many types, or allow more memory.",
          List.of(e.at));
      return new Composition.Failed(inputs.withFiles(problems.errors()));
    } finally {
      printing.cancel(true);
    }
  }
}
