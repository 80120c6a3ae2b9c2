package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.ContextRead;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.EnumValue;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the join specification's definitions and directives, which say who serves what. */
final class JoinSpec {
  private static final String DEFINITIONS =
      """
      directive @join__enumValue(graph: join__Graph!) repeatable on ENUM_VALUE
      directive @join__graph(name: String!, url: String!) on ENUM_VALUE
      directive @join__implements(graph: join__Graph!, interface: String!) repeatable on OBJECT | INTERFACE
      directive @join__type(graph: join__Graph!, key: join__FieldSet, extension: Boolean! = false,
        resolvable: Boolean! = true, isInterfaceObject: Boolean! = false)
        repeatable on OBJECT | INTERFACE | UNION | ENUM | INPUT_OBJECT | SCALAR
      directive @join__unionMember(graph: join__Graph!, member: String!) repeatable on UNION
      directive @join__field(graph: join__Graph, requires: join__FieldSet, provides: join__FieldSet,
        type: String, external: Boolean, override: String, usedOverridden: Boolean,
        overrideLabel: String, contextArguments: [join__ContextArgument!])
        repeatable on FIELD_DEFINITION | INPUT_FIELD_DEFINITION
      scalar join__FieldSet
      """;
  private static final String SINCE_4 =
      """
      directive @join__directive(graphs: [join__Graph!], name: String!, args: join__DirectiveArguments)
        repeatable on SCHEMA | OBJECT | INTERFACE | FIELD_DEFINITION
      scalar join__DirectiveArguments
      """;
  private static final String SINCE_5 =
      """
      input join__ContextArgument { name: String! type: String! context: String! selection: join__FieldValue! }
      scalar join__FieldValue
      """;

  /** The version is 0.{@code minor}: the oldest that can express every subgraph's Federation. */
  final int minor;

  private final Map<String, Value.Symbol> graphs = new TreeMap<>();

  JoinSpec(List<Subgraph> subgraphs, Problems problems) {
    int federation = 0;
    Map<String, List<String>> bySymbol = new HashMap<>();
    for (Subgraph subgraph : subgraphs) {
      federation = Math.max(federation, ImpliedVersion.of(subgraph, problems));
      Multimaps.add(bySymbol, symbolFor(subgraph.name), subgraph.name);
    }
    minor = federation >= 8 ? 5 : federation == 7 ? 4 : 3;
    for (Map.Entry<String, List<String>> entry : bySymbol.entrySet()) {
      List<String> names = entry.getValue();
      for (int i = 0; i < names.size(); i++) {
        graphs.put(
            names.get(i),
            new Value.Symbol(entry.getKey() + (names.size() == 1 ? "" : "_" + (i + 1))));
      }
    }
  }

  /** A name that ends like a tie-breaking suffix gets an underscore, so suffixes never collide. */
  private static String symbolFor(String name) {
    String symbol = name.replaceAll("\\W", "_").toUpperCase(Locale.ROOT).replaceFirst("^__+", "_");
    symbol = Names.isDigit(symbol.charAt(0)) ? "_" + symbol : symbol;
    return symbol.matches(".*_[0-9]+") ? symbol + "_" : symbol;
  }

  Schema definitions(Map<String, String> urls) {
    Schema schema =
        SdlParser.builtIn(DEFINITIONS + (minor >= 4 ? SINCE_4 : "") + (minor >= 5 ? SINCE_5 : ""));
    Map<String, Field> fieldArguments = requireNonNull(schema.directive("join__field")).arguments;
    if (minor < 5) {
      fieldArguments.remove("contextArguments");
    }
    if (minor < 4) {
      fieldArguments.remove("overrideLabel");
    }
    TypeDef graphEnum = new TypeDef(Kind.ENUM, "join__Graph", Position.NOWHERE);
    for (Map.Entry<String, Value.Symbol> graph : graphs.entrySet()) {
      EnumValue value = new EnumValue(graphEnum, graph.getValue().name(), Position.NOWHERE);
      Map<String, Value> arguments = new LinkedHashMap<>();
      arguments.put("name", new Value.Text(graph.getKey()));
      arguments.put("url", new Value.Text(urls.getOrDefault(graph.getKey(), "")));
      value.apply(new Applied("join__graph", arguments, Position.NOWHERE));
      graphEnum.values.put(value.name, value);
    }
    schema.add(graphEnum);
    return schema;
  }

  Value graph(Element source) {
    return requireNonNull(graphs.get(source.at.source()));
  }

  /** Applies a join directive for the source's subgraph, and returns its arguments to add to. */
  Map<String, Value> apply(Element merged, String directive, Element source) {
    Map<String, Value> arguments = new LinkedHashMap<>(4);
    arguments.put("graph", graph(source));
    merged.apply(new Applied(directive, arguments, Position.NOWHERE));
    return arguments;
  }

  void type(TypeDef merged, TypeDef source, Subgraph subgraph) {
    List<Applied> keys = subgraph.all(source, FedDirective.KEY);
    if (keys.isEmpty()) {
      apply(merged, "join__type", source);
    }
    for (Applied key : keys) {
      Map<String, Value> arguments = apply(merged, "join__type", source);
      copy(key, "fields", arguments, "key");
      if (key.block() != 0 || subgraph.has(source, FedDirective.EXTENDS)) {
        arguments.put("extension", Value.TRUE);
      }
      copy(key, "resolvable", arguments, "resolvable");
      if (subgraph.isInterfaceObject(source)) {
        arguments.put("isInterfaceObject", Value.TRUE);
      }
    }
  }

  void field(
      Field merged,
      Field source,
      Subgraph subgraph,
      @Nullable OverrideRole overrideRole,
      boolean stateType) {
    Map<String, Value> arguments = apply(merged, "join__field", source);
    copy(subgraph.first(source, FedDirective.REQUIRES), "fields", arguments, "requires");
    copy(subgraph.first(source, FedDirective.PROVIDES), "fields", arguments, "provides");
    if (stateType) {
      arguments.put("type", new Value.Text(source.type.toString()));
    }
    if (subgraph.isExternal(source)) {
      arguments.put("external", Value.TRUE);
    }
    copy(subgraph.first(source, FedDirective.OVERRIDE), "from", arguments, "override");
    if (overrideRole != null && overrideRole.side() == OverrideRole.Side.OVERRIDDEN_BUT_NEEDED) {
      arguments.put("usedOverridden", Value.TRUE);
    }
    if (overrideRole != null && overrideRole.label() != null) {
      arguments.put("overrideLabel", new Value.Text(overrideRole.label()));
    }
    if (!source.arguments.isEmpty()) {
      contextArguments(source, subgraph, arguments);
    }
  }

  private static void contextArguments(Field source, Subgraph subgraph, Map<String, Value> into) {
    List<Value> entries = new ArrayList<>();
    for (Field argument : source.arguments.values()) {
      ContextRead read = ContextRead.of(subgraph, argument);
      if (read != null) {
        Map<String, Value> entry = new LinkedHashMap<>();
        entry.put("context", new Value.Text(subgraph.name + "__" + read.context()));
        entry.put("name", new Value.Text(argument.name));
        entry.put("type", new Value.Text(argument.type.toString()));
        entry.put("selection", new Value.Text(read.selection()));
        entries.add(new Value.Struct(entry));
      }
    }
    if (!entries.isEmpty()) {
      into.put("contextArguments", new Value.Items(entries));
    }
  }

  private static void copy(
      @Nullable Applied from, String argument, Map<String, Value> into, String as) {
    Value value = from == null ? null : from.arguments().get(argument);
    if (value != null) {
      into.put(as, value);
    }
  }
}
