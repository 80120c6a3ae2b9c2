package dev.tandemgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.cli.io.ExitCode;
import org.junit.jupiter.api.Test;

class TandemTest {

  @Test
  void listsItsCommands() {
    var run = Invocation.of("--help");

    assertThat(run.exitCode()).isEqualTo(ExitCode.OK);
    assertThat(run.out()).contains("compose", "completion");
  }

  @Test
  void cannotRunWithoutACommand() {
    var run = Invocation.of();

    assertThat(run.exitCode()).isEqualTo(ExitCode.COULD_NOT_RUN);
    assertThat(run.err()).contains("compose");
  }

  @Test
  void suggestsTheCommandThatWasMeant() {
    var run = Invocation.of("compse");

    assertThat(run.exitCode()).isEqualTo(ExitCode.COULD_NOT_RUN);
    assertThat(run.err()).contains("Did you mean: tandem compose");
  }

  @Test
  void explainsAWrongOptionWithoutAStackTrace() {
    var run = Invocation.of("compose", "--format", "xml", "a.yaml");

    assertThat(run.exitCode()).isEqualTo(ExitCode.COULD_NOT_RUN);
    assertThat(run.err()).contains("--format", "tandem compose --help").doesNotContain("\tat ");
  }

  @Test
  void theOperatorRefusesAMalformedHostPatternBeforeItStarts() {
    var run =
        Invocation.of(
            "operator",
            "--router-image=a",
            "--tandem-image=b",
            "--connector-allow-host=http://api");

    assertThat(run.exitCode()).isEqualTo(ExitCode.COULD_NOT_RUN);
    assertThat(run.err()).contains("--connector-allow-host: \"http://api\" is not a host pattern");
  }

  @Test
  void completesTheOptionsOfEveryCommand() {
    assertThat(Invocation.of("completion").out()).contains("--include-tag");
  }
}
