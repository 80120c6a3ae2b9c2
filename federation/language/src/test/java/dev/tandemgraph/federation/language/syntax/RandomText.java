package dev.tandemgraph.federation.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random, well-formed GraphQL, as tokens. No name is defined twice. */
final class RandomText {
  private static final String[] KEYWORDS = {
    "type",
    "input",
    "enum",
    "union",
    "scalar",
    "interface",
    "schema",
    "extend",
    "directive",
    "implements",
    "repeatable",
    "query",
    "mutation",
    "fragment",
    "on",
    "true",
    "null"
  };
  private static final String[] STRINGS = {
    "\"\"",
    "\"a # b\"",
    "\"é 😀\"",
    "\"\\\"\\\\\\/\\b\\f\\n\\r\\t\"",
    "\"\\u00e9\\uD83D\\uDE00\\u{1F600}\"",
    "\"\"\"\"\"\"",
    "\"\"\"a \\\"\"\" \\n \"b\" \"\"\"",
    "\"\"\"\n    a\n\n      b\n  \"\"\""
  };
  private static final String[] SCALARS = {
    "0", "-1", "42", "2.5", "-1.5e-3", "1E+9", "true", "false", "null", "RED"
  };
  private static final String[] BAD_TOKENS = {
    "01", "1.", "1x", "-", "..", "?", "\"open", "\"\\q\"", "\"\\uD83D\""
  };
  private static final String[] PUNCTUATORS = "! $ & ( ) ... : = @ [ ] { | }".split(" ");
  private static final String[] IGNORED = {
    " ", " ", "\n", "\r\n", ",", "\t", " # { \"\n", " \uFEFF"
  };

  private final Random random;
  private final List<String> tokens = new ArrayList<>();
  private boolean variables;
  private int names;

  private RandomText(long seed) {
    random = new Random(seed);
    random.nextInt(); // The first numbers of neighbouring seeds are alike.
  }

  static RandomText schema(long seed) {
    var text = new RandomText(seed);
    text.maybe(text::schemaBlock);
    text.some(text::definition);
    return text;
  }

  static RandomText operations(long seed) {
    var text = new RandomText(seed);
    text.variables = true;
    text.some(() -> text.oneOf(text::operation, text::fragment, () -> text.selections(0)));
    return text;
  }

  /** Removes, replaces or inserts a token, which often makes the text malformed. */
  RandomText edited() {
    int at = random.nextInt(tokens.size());
    String other =
        pick(
            pick(
                new String[][] {PUNCTUATORS, PUNCTUATORS, KEYWORDS, STRINGS, SCALARS, BAD_TOKENS}));
    oneOf(() -> tokens.remove(at), () -> tokens.set(at, other), () -> tokens.add(at, other));
    // In an operation a stray string can be a description, which graphql-java does not know.
    tokens.replaceAll(token -> variables && token.startsWith("\"") ? "1" : token);
    return this;
  }

  String text() {
    var text = new StringBuilder();
    tokens.forEach(token -> text.append(token).append(pick(IGNORED)));
    return text.toString();
  }

  private void schemaBlock() {
    descriptionOrExtend();
    add("schema");
    directives();
    add("{", pick(new String[] {"query", "mutation", "subscription"}), ":", unique(), "}");
  }

  private void definition() {
    oneOf(this::type, this::type, this::type, this::directiveDefinition);
  }

  private void type() {
    String kind = KEYWORDS[random.nextInt(6)];
    descriptionOrExtend();
    add(kind, unique());
    if (kind.equals("type") || kind.equals("interface")) {
      maybe(() -> separated("implements", "&"));
    }
    directives();
    switch (kind) {
      case "scalar" -> add("@", word());
      case "union" -> separated("=", "|");
      case "enum" -> enclosed("{", this::enumValue, "}");
      case "input" -> enclosed("{", this::inputValue, "}");
      default -> enclosed("{", this::fieldDefinition, "}");
    }
  }

  private void directiveDefinition() {
    description();
    add("directive", "@", unique());
    maybe(() -> enclosed("(", this::inputValue, ")"));
    maybe(() -> add("repeatable"));
    separated("on", "|");
  }

  private void enumValue() {
    description();
    add(unique());
    directives();
  }

  private void fieldDefinition() {
    description();
    add(unique());
    maybe(() -> enclosed("(", this::inputValue, ")"));
    add(":");
    typeRef();
    directives();
  }

  private void inputValue() {
    description();
    typed();
  }

  private void typed() {
    add(unique(), ":");
    typeRef();
    if (random.nextBoolean()) {
      add("=");
      value(0, false);
    }
    directives();
  }

  private void operation() {
    add(pick(new String[] {"query", "mutation", "subscription"}));
    maybe(() -> add(word()));
    maybe(() -> enclosed("(", this::variableDefinition, ")"));
    directives();
    selections(0);
  }

  private void variableDefinition() {
    add("$");
    typed();
  }

  private void fragment() {
    add("fragment", unique(), "on", word());
    directives();
    selections(0);
  }

  private void selections(int depth) {
    enclosed("{", () -> selection(depth), "}");
  }

  private void selection(int depth) {
    int choice = random.nextInt(depth < 2 ? 5 : 2);
    if (choice == 0) {
      add("...", unique());
    } else if (choice == 2) {
      add("...");
      maybe(() -> add("on", word()));
    } else {
      maybe(() -> add(word(), ":"));
      add(word());
      arguments();
    }
    directives();
    if (choice >= 2) {
      selections(depth + 1);
    }
  }

  private void directives() {
    while (random.nextInt(4) == 0) {
      add("@", word());
      arguments();
    }
  }

  private void arguments() {
    maybe(() -> enclosed("(", () -> entry(0, variables), ")"));
  }

  private void entry(int depth, boolean mayVary) {
    add(unique(), ":");
    value(depth, mayVary);
  }

  private void value(int depth, boolean mayVary) {
    switch (random.nextInt(depth < 2 ? 6 : 4)) {
      case 0 -> add(pick(STRINGS));
      case 1 -> add(pick(SCALARS));
      case 2 -> add((mayVary ? "$" : "") + word());
      case 3 -> oneOf(() -> add("[", "]"), () -> add("{", "}"));
      case 4 -> enclosed("[", () -> value(depth + 1, mayVary), "]");
      default -> enclosed("{", () -> entry(depth + 1, mayVary), "}");
    }
  }

  private void typeRef() {
    if (random.nextInt(3) == 0) {
      add("[");
      typeRef();
      add("]");
    } else {
      add(word());
    }
    maybe(() -> add("!"));
  }

  private void descriptionOrExtend() {
    oneOf(this::description, () -> add("extend"));
  }

  private void description() {
    maybe(() -> add(pick(STRINGS)));
  }

  private void separated(String start, String separator) {
    add(start);
    maybe(() -> add(separator));
    add(unique());
    maybe(() -> add(separator, unique()));
  }

  private void enclosed(String open, Runnable item, String close) {
    add(open);
    some(item);
    add(close);
  }

  /** GraphQL reserves no words, so names are often keywords, or start with one. */
  private String word() {
    return random.nextBoolean() ? pick(KEYWORDS) : unique();
  }

  private String unique() {
    return pick(KEYWORDS) + names++;
  }

  private void some(Runnable item) {
    for (int i = random.nextInt(3); i >= 0; i--) {
      item.run();
    }
  }

  private void maybe(Runnable part) {
    oneOf(part, () -> {});
  }

  private void oneOf(Runnable... choices) {
    pick(choices).run();
  }

  private <T> T pick(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void add(String... more) {
    tokens.addAll(List.of(more));
  }
}
