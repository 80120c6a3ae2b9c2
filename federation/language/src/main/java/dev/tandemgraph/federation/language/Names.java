package dev.tandemgraph.federation.language;

/** The spelling of GraphQL names. */
public final class Names {
  public static final String TYPENAME = "__typename";

  private Names() {}

  public static boolean isStart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isPart(char c) {
    return isStart(c) || isDigit(c);
  }

  public static boolean isValid(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isPart(name.charAt(i))) {
        return false;
      }
    }
    return !name.isEmpty() && isStart(name.charAt(0));
  }
}
