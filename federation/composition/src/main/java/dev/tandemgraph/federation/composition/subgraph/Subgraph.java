package dev.tandemgraph.federation.composition.subgraph;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.link.Link;
import dev.tandemgraph.federation.composition.link.Links;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A subgraph's schema and what Federation makes of it. Nothing changes it once it is read. */
public final class Subgraph {
  private static final List<String> FEDERATION_TYPES = List.of("_Any", "_Entity", "_Service");

  public final String name;
  public final Schema schema;
  public final Links links;

  /** The minor number of the linked Federation 2 version; 0 for Federation 1. */
  public final int version;

  /** Whether the schema was written for Federation 1, upgraded or not. */
  public final boolean legacy;

  private final Map<FedDirective, String> names = new EnumMap<>(FedDirective.class);
  private final Map<String, FedDirective> roles = new HashMap<>();
  private @Nullable Usage usage;

  public Subgraph(String name, Schema schema, Links links) {
    Link federation = links.standard("federation");
    this.name = name;
    this.schema = schema;
    this.links = links;
    this.legacy = federation == null;
    this.version = federation == null ? 0 : federation.minor();
  }

  public void bind(FedDirective directive, String localName) {
    names.putIfAbsent(directive, localName);
    roles.put(localName, directive);
  }

  /** Works out {@link #usage} again, after the schema has changed. */
  public void analyze() {
    schema.indexImplementations();
    usage = new Usage(this);
  }

  public Usage usage() {
    return requireNonNull(usage);
  }

  /** What this subgraph calls a Federation directive; null if its version lacks it. */
  public @Nullable String nameOf(FedDirective directive) {
    return names.get(directive);
  }

  /** The Federation directive that a name stands for here. */
  public @Nullable FedDirective roleOf(String localName) {
    return roles.get(localName);
  }

  public @Nullable Applied first(Element element, FedDirective directive) {
    return element.directives.isEmpty() ? null : element.first(names.get(directive));
  }

  public List<Applied> all(Element element, FedDirective directive) {
    return element.directives.isEmpty() ? List.of() : element.all(names.get(directive));
  }

  public boolean has(Element element, FedDirective directive) {
    return first(element, directive) != null;
  }

  /** Whether a type belongs to the graph, and not to Federation itself. */
  public boolean isComposed(TypeDef type) {
    Links.Origin origin = links.origin(type.name);
    return !type.at.source().isEmpty()
        && !FEDERATION_TYPES.contains(type.name)
        && !(legacy && isReservedOnceUpgraded(type.name))
        && (origin == null || !(origin.link().is("federation") || origin.link().is("link")));
  }

  private static boolean isReservedOnceUpgraded(String typeName) {
    return typeName.equals("_FieldSet")
        || typeName.startsWith("link__")
        || typeName.startsWith("federation__");
  }

  public boolean isInterfaceObject(Element type) {
    return has(type, FedDirective.INTERFACE_OBJECT);
  }

  public boolean isExternal(Field field) {
    return usage().isExternal(field);
  }

  public boolean hasResolvableKey(TypeDef type) {
    for (Applied key : all(type, FedDirective.KEY)) {
      if (!key.isFalse("resolvable")) {
        return true;
      }
    }
    return false;
  }
}
