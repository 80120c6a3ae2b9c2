package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.link.Link;
import dev.tandemgraph.federation.composition.link.Links;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks every {@code @composeDirective} and settles what the supergraph links for them. */
final class ComposedDirectives {
  private static final Set<String> RESERVED_SPECS =
      Set.of(
          "core",
          "join",
          "link",
          "federation",
          "tag",
          "inaccessible",
          "authenticated",
          "requiresScopes",
          "policy",
          "source",
          "context",
          "cost");
  private static final Set<FedDirective> ALWAYS_COMPOSED =
      EnumSet.of(
          FedDirective.TAG,
          FedDirective.INACCESSIBLE,
          FedDirective.AUTHENTICATED,
          FedDirective.REQUIRES_SCOPES,
          FedDirective.POLICY,
          FedDirective.CONTEXT);

  /** A user's specification as the supergraph links it, with its composed directives. */
  record Feature(Link link, List<DirectiveDef> definitions) {}

  /** One subgraph's request to compose the directive that it calls {@code name}. */
  private record Request(Subgraph subgraph, Link link, String element, String name, Position at) {}

  private final Merge merge;
  private final Map<String, List<Request>> bySpec = new LinkedHashMap<>();
  private final Map<String, List<Link>> links = new LinkedHashMap<>();
  private final Map<String, Request> byName = new HashMap<>();

  /** What subgraphs call {@code @tag} and {@code @inaccessible}, each with one that does. */
  private final Map<String, Subgraph> federationNames = new HashMap<>();

  private ComposedDirectives(Merge merge) {
    this.merge = merge;
    for (Subgraph subgraph : merge.subgraphs) {
      federationNames.putIfAbsent(subgraph.nameOf(FedDirective.TAG), subgraph);
      federationNames.putIfAbsent(subgraph.nameOf(FedDirective.INACCESSIBLE), subgraph);
      for (Link link : subgraph.links.all()) {
        if (!isReserved(link)) {
          Multimaps.add(links, link.identity(), link);
        }
      }
    }
  }

  static List<Feature> collect(Merge merge) {
    ComposedDirectives composed = new ComposedDirectives(merge);
    for (Subgraph subgraph : merge.subgraphs) {
      for (Applied applied : subgraph.all(subgraph.schema, FedDirective.COMPOSE_DIRECTIVE)) {
        composed.request(subgraph, applied);
      }
    }
    composed.checkMajorVersions();
    List<Feature> features = new ArrayList<>();
    for (List<Request> requests : composed.bySpec.values()) {
      features.add(composed.settle(requests));
    }
    return features;
  }

  private void request(Subgraph subgraph, Applied applied) {
    String written = Objects.requireNonNullElse(applied.text("name"), "");
    String name = written.startsWith("@") ? written.substring(1) : "";
    Links.Origin origin = subgraph.links.origin(written);
    if (name.isEmpty()) {
      error(
          "@composeDirective needs a directive's name with its @, not \"" + written + "\".",
          applied.at());
    } else if (subgraph.schema.directive(name) == null) {
      error(
          "Subgraph \"" + subgraph.name + "\" composes " + written + " but does not define it.",
          applied.at());
    } else if (origin == null) {
      error(written + " cannot be composed because no @link imports it.", applied.at());
    } else if (origin.link().is("federation") && ALWAYS_COMPOSED.contains(subgraph.roleOf(name))) {
      merge.problems.add(
          Code.DIRECTIVE_COMPOSITION_INFO,
          written + " reaches the supergraph without @composeDirective.",
          applied.at());
    } else if (isReserved(origin.link())) {
      error(written + " belongs to Federation and cannot be composed.", applied.at());
    } else if (!clashesWithFederation(name, applied.at())) {
      accept(new Request(subgraph, origin.link(), origin.element(), name, applied.at()));
    }
  }

  private static boolean isReserved(Link link) {
    return link.isStandard() && RESERVED_SPECS.contains(link.name());
  }

  private boolean clashesWithFederation(String name, Position at) {
    Subgraph other = federationNames.get(name);
    if (other != null) {
      error(
          "@%s cannot be composed: in subgraph \"%s\" it names a Federation directive."
              .formatted(name, other.name),
          at);
    }
    return other != null;
  }

  private void accept(Request request) {
    Request namesake = byName.putIfAbsent(request.name, request);
    if (namesake != null
        && !(namesake.link.identity().equals(request.link.identity())
            && namesake.element.equals(request.element))) {
      error(
          "@"
              + request.name
              + " stands for different directives in "
              + Phrases.subgraphs(List.of(namesake.subgraph.name, request.subgraph.name))
              + ".",
          request.at,
          namesake.at);
    }
    Multimaps.add(bySpec, request.link.identity(), request);
    merge
        .composed
        .computeIfAbsent(request.subgraph.name, name -> new HashSet<>())
        .add(request.name);
  }

  private void checkMajorVersions() {
    for (List<Link> versions : links.values()) {
      Link first = versions.get(0);
      for (Link link : versions) {
        if (link.major() != first.major()) {
          merge.problems.add(
              Code.DIRECTIVE_COMPOSITION_INFO,
              "%s is linked at both %s and %s."
                  .formatted(link.identity(), first.version(), link.version()),
              link.at(),
              first.at());
          break;
        }
      }
    }
  }

  private Feature settle(List<Request> requests) {
    Request latest = requests.get(0);
    Map<String, Request> byElement = new LinkedHashMap<>();
    for (Request request : requests) {
      if (request.link.major() != latest.link.major()) {
        error(
            request.link.identity()
                + " is composed at both "
                + latest.link.version()
                + " and "
                + request.link.version()
                + ".",
            request.link.at(),
            latest.link.at());
      } else if (request.link.minor() >= latest.link.minor()) {
        latest = request;
      }
      Request first = byElement.putIfAbsent(request.element, request);
      if (first != null && !first.name.equals(request.name)) {
        error(
            request.element
                + " is composed both as @"
                + first.name
                + " and as @"
                + request.name
                + ".",
            request.at,
            first.at);
      }
    }
    Map<String, String> imports = new LinkedHashMap<>();
    List<DirectiveDef> definitions = new ArrayList<>();
    for (Request request : byElement.values()) {
      imports.put(request.element, "@" + request.name);
      DirectiveDef definition = latestDefinition(request.element, latest.link);
      if (definition == null) {
        error(
            "Subgraph \""
                + latest.subgraph.name
                + "\" links the latest version, "
                + latest.link.url()
                + ", but does not define its "
                + request.element
                + ".",
            latest.link.at(),
            request.at);
      } else {
        definitions.add(definition.copyAs(request.name));
      }
      warnOfOtherNames(request);
    }
    Link link = latest.link;
    return new Feature(
        new Link(
            link.identity(),
            link.name(),
            link.major(),
            link.minor(),
            link.name(),
            imports,
            link.at()),
        definitions);
  }

  /** The last definition among the subgraphs that link this version, composing it or not. */
  private @Nullable DirectiveDef latestDefinition(String element, Link latest) {
    DirectiveDef last = null;
    for (Link link : linksTo(latest)) {
      if (link.version().equals(latest.version())) {
        last =
            owner(link)
                .schema
                .directiveDefs
                .getOrDefault(link.directiveName(element.substring(1)), last);
      }
    }
    return last;
  }

  private void warnOfOtherNames(Request request) {
    for (Link link : linksTo(request.link)) {
      String local = link.imports().get(request.element);
      if (local != null && !local.equals("@" + request.name)) {
        merge.problems.add(
            Code.DIRECTIVE_COMPOSITION_WARN,
            "@%s is composed, but subgraph \"%s\" calls it %s."
                .formatted(request.name, link.at().source(), local),
            link.at(),
            request.at);
      }
    }
  }

  /** Every subgraph's link to the same specification, at any version. */
  private List<Link> linksTo(Link link) {
    return links.getOrDefault(link.identity(), List.of());
  }

  private Subgraph owner(Link link) {
    return requireNonNull(merge.subgraph(link.at().source()));
  }

  private void error(String message, Position... locations) {
    merge.problems.add(Code.DIRECTIVE_COMPOSITION_ERROR, message, locations);
  }
}
