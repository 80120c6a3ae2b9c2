package dev.tandemgraph.federation.language;

/** Input that cannot be read. The message names the cause and the place. */
public class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }
}
