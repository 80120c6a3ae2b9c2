package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.Contract;
import dev.tandemgraph.federation.composition.contract.ContractFilter;
import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.link.Links;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.composition.validity.References;
import dev.tandemgraph.federation.composition.validity.Validity;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The steps of a merge, in order. */
public final class Merger {
  private Merger() {}

  /**
   * Merges subgraphs, given in order of name.
   *
   * @param urls the routing URL of each subgraph
   * @return null after reporting errors
   */
  public static @Nullable Supergraph merge(
      List<Subgraph> subgraphs, Map<String, String> urls, Contract contract, Problems problems) {
    Merge merge = new Merge(subgraphs, problems);
    merge.hasContract = !contract.includeTags().isEmpty() || !contract.excludeTags().isEmpty();
    List<ComposedDirectives.Feature> features = ComposedDirectives.collect(merge);
    Links links = SupergraphLinks.write(merge, features, urls);
    if (problems.failed()) {
      return null;
    }
    if (!TypeOutline.merge(merge)) {
      return null;
    }
    DirectiveDefinitions.outline(merge, features);
    TypeMerger.mergeAllButEnums(merge);
    DirectiveDefinitions.merge(merge, features);
    EnumMerger.mergeAll(merge);
    InterfaceObjects.addFieldsToImplementations(merge);
    AccessControl.merge(merge);
    if (problems.failed() || !isSound(merge, links)) {
      return null;
    }
    Schema api = ApiSchema.of(merge.supergraph, links, merge.nameOf(FedDirective.INACCESSIBLE));
    ApiSchema.checkUsesNoLinkedType(api, links, problems);
    if (merge.hasContract && !problems.failed()) {
      String inaccessible = requireNonNull(merge.nameOf(FedDirective.INACCESSIBLE));
      new ContractFilter(contract, merge.supergraph, merge.nameOf(FedDirective.TAG))
          .apply(api, inaccessible, problems);
      api = ApiSchema.of(merge.supergraph, links, inaccessible);
    }
    return new Supergraph(merge.supergraph, api, subgraphs, merge.overrideRoles);
  }

  /** Sound subgraphs can merge into an unsound schema. Each stage relies on the one before it. */
  private static boolean isSound(Merge merge, Links links) {
    Problems problems = merge.problems;
    References references = new References(merge.supergraph, problems);
    references.checkDirectiveDefinitions();
    references.checkTypes();
    if (!problems.failed()) {
      InterfaceFields.check(merge);
      RequiredFields.check(merge);
      TransitiveAccess.check(merge);
    }
    if (!problems.failed()) {
      new Validity(merge.supergraph, links, problems).check();
    }
    if (!problems.failed()) {
      InaccessibleRules.check(merge, links);
    }
    return !problems.failed();
  }
}
