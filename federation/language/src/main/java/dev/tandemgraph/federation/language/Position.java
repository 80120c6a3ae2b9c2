package dev.tandemgraph.federation.language;

/**
 * A place in a text. Lines and columns count from 1.
 *
 * @param source names the text, such as a subgraph or a file; empty for what no user wrote
 */
public record Position(String source, int line, int column) {
  public static final Position NOWHERE = new Position("", 1, 1);
}
