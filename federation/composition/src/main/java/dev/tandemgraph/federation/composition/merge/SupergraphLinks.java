package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.link.Link;
import dev.tandemgraph.federation.composition.link.LinkSpec;
import dev.tandemgraph.federation.composition.link.Links;
import dev.tandemgraph.federation.composition.link.Spec;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Links the specifications that the supergraph uses, and adds their definitions. */
final class SupergraphLinks {
  private final Merge merge;
  private final List<PendingLink> wanted = new ArrayList<>();

  /** A link whose prefix is still to be settled; {@code spec} is null for a user's own. */
  private record PendingLink(Link link, @Nullable Spec spec) {}

  private SupergraphLinks(Merge merge) {
    this.merge = merge;
  }

  static Links write(
      Merge merge, List<ComposedDirectives.Feature> features, Map<String, String> urls) {
    SupergraphLinks links = new SupergraphLinks(merge);
    links.apply(standard("link", 1, 0, Map.of()), null);
    links.define(LinkSpec.definitions());
    links.apply(standard("join", 0, merge.join.minor, Map.of()), "EXECUTION");
    links.define(merge.join.definitions(urls));
    for (Spec spec : Spec.values()) {
      links.wantIfUsed(spec);
    }
    for (ComposedDirectives.Feature feature : features) {
      links.wanted.add(new PendingLink(feature.link(), null));
    }
    links.writeWanted();
    // After an error, a clash between the links would only repeat it.
    return Links.of(merge.supergraph, merge.problems.failed() ? new Problems() : merge.problems);
  }

  private static Link standard(String name, int major, int minor, Map<String, String> imports) {
    return new Link(Link.APOLLO + name, name, major, minor, name, imports, Position.NOWHERE);
  }

  private void wantIfUsed(Spec spec) {
    boolean used = false;
    Map<String, String> imports = new LinkedHashMap<>();
    Link link = standard(spec.specName, 0, spec.minor, imports);
    for (FedDirective directive : spec.directives()) {
      String name = directive == FedDirective.FROM_CONTEXT ? null : agreedName(directive);
      if (name == null && directive == FedDirective.INACCESSIBLE && merge.hasContract) {
        name = directive.element;
      }
      used |= name != null;
      if (name != null
          && directive.isMerged()
          && !name.equals(link.directiveName(directive.element))) {
        imports.put("@" + directive.element, "@" + name);
      }
      if (name != null && directive.isMerged()) {
        merge.carried.put(name, directive);
      }
    }
    if (used) {
      wanted.add(new PendingLink(link, spec));
    }
  }

  /** The name under which subgraphs apply a directive, or null if none does. */
  private @Nullable String agreedName(FedDirective directive) {
    List<DirectiveDef> uses = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Subgraph subgraph : merge.subgraphs) {
      for (String name : subgraph.usage().appliedDirectives()) {
        if (subgraph.roleOf(name) == directive) {
          Link federation = subgraph.links.standard("federation");
          uses.add(
              new DirectiveDef(name, federation == null ? subgraph.schema.at : federation.at()));
          names.add(name);
        }
      }
    }
    if (names.size() > 1) {
      merge.problems.add(
          Code.LINK_IMPORT_NAME_MISMATCH,
          "@"
              + directive.element
              + " goes by different names: "
              + Phrases.variants(uses, DirectiveDef::coordinate)
              + ".",
          uses);
    }
    return uses.isEmpty() ? null : uses.get(0).name;
  }

  private void writeWanted() {
    Set<String> taken = new HashSet<>(List.of("link", "join"));
    int renamed = 0;
    for (PendingLink next : wanted) {
      Link link = next.link;
      if (!isUsablePrefix(link) || !taken.add(link.name())) {
        String prefix = "_" + renamed++ + link.name().replaceAll("[^A-Za-z]", "");
        link =
            new Link(
                link.identity(),
                link.name(),
                link.major(),
                link.minor(),
                prefix,
                link.imports(),
                link.at());
      }
      apply(link, next.spec == null ? null : next.spec.purpose);
      if (next.spec != null && next.spec != Spec.CACHE_TAG) {
        define(next.spec, link);
      }
    }
  }

  /** A specification's name cannot be its prefix if that would cover another's import. */
  private boolean isUsablePrefix(Link link) {
    String name = link.name();
    for (PendingLink other : wanted) {
      for (String local : other.link.imports().values()) {
        if (!other.link.identity().equals(link.identity())
            && (local.equals("@" + name) || local.startsWith("@" + name + "__"))) {
          return false;
        }
      }
    }
    return Names.isValid(name) && !name.contains("__") && !name.endsWith("_");
  }

  private void define(Spec spec, Link link) {
    for (FedDirective directive : spec.directives()) {
      merge.supergraph.add(directive.definition(link, FedDirective.LATEST));
      String scalar = directive.scalar();
      if (scalar != null) {
        merge.supergraph.add(new TypeDef(Kind.SCALAR, link.typeName(scalar), Position.NOWHERE));
      }
    }
  }

  private void define(Schema definitions) {
    merge.supergraph.types.putAll(definitions.types);
    merge.supergraph.directiveDefs.putAll(definitions.directiveDefs);
  }

  private void apply(Link link, @Nullable String purpose) {
    Map<String, Value> arguments = new LinkedHashMap<>();
    arguments.put("url", new Value.Text(link.url()));
    if (!link.prefix().equals(link.name())) {
      arguments.put("as", new Value.Text(link.prefix()));
    }
    if (purpose != null) {
      arguments.put("for", new Value.Symbol(purpose));
    }
    List<Value> imports = new ArrayList<>();
    for (Map.Entry<String, String> entry : link.imports().entrySet()) {
      Map<String, Value> renaming = new LinkedHashMap<>();
      renaming.put("name", new Value.Text(entry.getKey()));
      renaming.put("as", new Value.Text(entry.getValue()));
      imports.add(
          entry.getKey().equals(entry.getValue())
              ? new Value.Text(entry.getKey())
              : new Value.Struct(renaming));
    }
    if (!imports.isEmpty()) {
      arguments.put("import", new Value.Items(imports));
    }
    merge.supergraph.apply(new Applied("link", arguments, link.at()));
  }
}
