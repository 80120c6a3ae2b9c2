package dev.tandemgraph.federation.language.schema;

/** The kinds of operation, each with the conventional name of its root type. */
public enum Root {
  QUERY("query", "Query"),
  MUTATION("mutation", "Mutation"),
  SUBSCRIPTION("subscription", "Subscription");

  public final String keyword;
  public final String typeName;

  Root(String keyword, String typeName) {
    this.keyword = keyword;
    this.typeName = typeName;
  }
}
