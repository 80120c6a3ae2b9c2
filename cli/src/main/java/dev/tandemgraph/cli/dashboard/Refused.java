package dev.tandemgraph.cli.dashboard;

/** Ends a request with an HTTP status, and a message that the page shows. */
final class Refused extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refused(int status, String message) {
    super(message);
    this.status = status;
  }
}
