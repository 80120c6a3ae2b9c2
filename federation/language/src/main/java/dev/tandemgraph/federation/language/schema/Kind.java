package dev.tandemgraph.federation.language.schema;

/** The kinds of named type. */
public enum Kind {
  SCALAR("scalar", "a scalar"),
  OBJECT("type", "an object type"),
  INTERFACE("interface", "an interface"),
  UNION("union", "a union"),
  ENUM("enum", "an enum"),
  INPUT_OBJECT("input", "an input type");

  public final String keyword;
  public final String phrase;

  Kind(String keyword, String phrase) {
    this.keyword = keyword;
    this.phrase = phrase;
  }

  /** What a type of this kind consists of. */
  public String member() {
    return this == UNION ? "member" : this == ENUM ? "value" : "field";
  }

  public boolean hasOutputFields() {
    return this == OBJECT || this == INTERFACE;
  }

  public boolean isAbstract() {
    return this == INTERFACE || this == UNION;
  }

  public boolean isComposite() {
    return this == OBJECT || isAbstract();
  }
}
