package dev.tandemgraph.cli.io;

/** The command cannot run. The user sees only the message, which names the cause and the place. */
public final class CommandException extends RuntimeException {

  private static final long serialVersionUID = 1;

  public CommandException(String message) {
    super(message);
  }

  public CommandException(String message, Throwable cause) {
    super(message, cause);
  }
}
