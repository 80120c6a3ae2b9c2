package dev.tandemgraph.federation.composition.problem;

/** How long and how deeply nested a GraphQL document may be. */
public final class SizeLimits {
  public static final int MAX_CHARACTERS = 32 * 1024 * 1024;
  public static final int MAX_NESTING = 100;

  /** Leaves room for the brackets of the definition and the arguments around a nested value. */
  public static final int MAX_BRACKETS = MAX_NESTING + 10;

  public static final String TOO_DEEP =
      "The document is nested more than " + MAX_NESTING + " levels deep.";

  private SizeLimits() {}

  public static String tooLong(String text) {
    return "The document has "
        + text.length()
        + " characters; the limit is "
        + MAX_CHARACTERS
        + ".";
  }
}
