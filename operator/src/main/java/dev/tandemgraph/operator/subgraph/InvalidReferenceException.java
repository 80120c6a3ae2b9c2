package dev.tandemgraph.operator.subgraph;

/** Something that a Subgraph's spec names is missing, or cannot be used. */
final class InvalidReferenceException extends Exception {
  static final String REASON = "InvalidReference";

  private static final long serialVersionUID = 1;

  InvalidReferenceException(String message) {
    super(message);
  }
}
