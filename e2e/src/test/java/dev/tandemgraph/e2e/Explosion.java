package dev.tandemgraph.e2e;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Small schemas that take far more to compose than their size suggests. */
final class Explosion {
  static final String CODE = "LIMIT_EXCEEDED";

  private static final int LEVELS = 24;

  private Explosion() {}

  /**
   * These have 2^24 ways to serve a query, which no satisfiability check can visit. Each level has
   * two fields, and each subgraph but the last lacks another one of them.
   */
  static Map<String, String> schemas() {
    var schemas = new TreeMap<String, String>();
    for (int subgraph = 0; subgraph <= 2 * LEVELS; subgraph++) {
      var sdl =
          new StringBuilder(
              """
          extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@shareable"])
          type Query { start: Level0 @shareable }
          type Level%d @shareable { end: Int }
          """
                  .formatted(LEVELS));
      for (int field = 0; field < 2 * LEVELS; field++) {
        sdl.append(field % 2 == 0 ? "type Level%d @shareable {".formatted(field / 2) : "")
            .append(field == subgraph ? "" : " side%d: Level%d".formatted(field % 2, field / 2 + 1))
            .append(field % 2 == 1 ? " }\n" : "");
      }
      schemas.put("explosive" + subgraph, sdl.toString());
    }
    return schemas;
  }

  /** Each of 4,000 types lacks each of an interface's 4,000 fields. */
  static String ofErrors() {
    var sdl = new StringBuilder("type Query { wide: Wide } interface Wide {");
    IntStream.range(0, 4000).forEach(i -> sdl.append(" f%d: ID".formatted(i)));
    sdl.append(" }");
    IntStream.range(0, 4000)
        .forEach(i -> sdl.append(" type T%d implements Wide { a: ID }".formatted(i)));
    return sdl.toString();
  }
}
