package dev.tandemgraph.federation.composition.reader;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.Links;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.rules.SubgraphRules;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.composition.validity.References;
import dev.tandemgraph.federation.composition.validity.Validity;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and checks one subgraph. Each step runs only if those before it found nothing. */
public final class SubgraphReader {
  private SubgraphReader() {}

  /** The subgraph, or null after reporting why not. A Federation 1 subgraph is not yet upgraded. */
  public static @Nullable Subgraph read(String name, String sdl, Problems problems) {
    Subgraph subgraph = build(name, sdl, problems);
    if (subgraph != null) {
      Roots.rename(subgraph.schema, problems);
      subgraph.analyze();
      if (!subgraph.legacy) {
        SubgraphRules.check(subgraph, problems);
      }
    }
    return problems.failed() ? null : subgraph;
  }

  /** Reads a Federation 1 subgraph again, since the first reading is shared, and upgrades it. */
  public static @Nullable Subgraph upgrade(
      String name, String sdl, UpgradePlan plan, Problems problems) {
    Subgraph subgraph = requireNonNull(build(name, sdl, problems));
    Roots.rename(subgraph.schema, problems);
    new Definitions(subgraph, problems).upgrade();
    if (!problems.failed()) {
      new Upgrade(subgraph, plan, problems).run();
    }
    if (!problems.failed()) {
      new Validity(subgraph.schema, subgraph.links, problems).check();
    }
    if (!problems.failed()) {
      subgraph.analyze();
      SubgraphRules.check(subgraph, problems);
    }
    return problems.failed() ? null : subgraph;
  }

  private static @Nullable Subgraph build(String name, String sdl, Problems problems) {
    Schema schema = SdlReader.read(name, sdl, problems);
    if (schema == null) {
      return null;
    }
    References references = new References(schema, problems);
    references.checkDirectiveDefinitions();
    references.checkRoots();
    int earlier = problems.errors().size();
    Subgraph subgraph = new Subgraph(name, schema, Links.of(schema, problems));
    if (problems.errors().size() > earlier) {
      return null;
    }
    schema.inferRoots();
    Problems definitions = new Problems();
    boolean importsAreKnown = new Definitions(subgraph, definitions).complete();
    Validity validity = new Validity(schema, subgraph.links, problems);
    if (!subgraph.links.hasImplicitLink() && !validity.knowsDirectivesOn(List.of(schema))) {
      return null;
    }
    problems.addAll(definitions);
    if (importsAreKnown || !subgraph.links.hasImplicitLink()) {
      Roots.dropFederationFields(schema);
      references.checkTypes();
      if (definitions.failed()) {
        validity.knowsDirectivesOn(schema.elements());
      } else {
        validity.check();
      }
    }
    return problems.failed() ? null : subgraph;
  }
}
