package dev.tandemgraph.cli.io;

/** The exit codes that every subcommand uses. */
public final class ExitCode {

  public static final int OK = 0;

  /** The command ran and the answer is no. */
  public static final int NO = 1;

  public static final int COULD_NOT_RUN = 2;

  private ExitCode() {}
}
