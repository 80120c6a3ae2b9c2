package dev.tandemgraph.cli.steering;

import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.rollout.RequestStatus;
import java.util.List;

/** What came of a steering command. Its JSON form is a public format. */
public record Answer(int formatVersion, boolean accepted, String message) {

  static Answer yes(String message) {
    return new Answer(1, true, message);
  }

  static Answer no(String message) {
    return new Answer(1, false, message);
  }

  static Answer of(RequestStatus status) {
    return new Answer(1, status.state() == RequestStatus.State.ACCEPTED, status.message());
  }

  Answer warning(List<String> warnings) {
    return new Answer(
        formatVersion,
        accepted,
        message + warnings.stream().map(warning -> "\nWarning: " + warning).collect(joining()));
  }
}
