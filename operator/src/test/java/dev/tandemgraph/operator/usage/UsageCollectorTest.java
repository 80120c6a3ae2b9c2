package dev.tandemgraph.operator.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.stored.Bundle;
import dev.tandemgraph.federation.checks.usage.Coverage;
import dev.tandemgraph.operator.Resources;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class UsageCollectorTest {
  private static final Duration POLL = Duration.ofSeconds(5);
  private static final Duration MINUTE = Duration.ofMinutes(1);

  private final UsageRig rig = new UsageRig();

  private void callAndCollect() {
    rig.call("ios", "{ a }");
    rig.collectAfter(POLL);
  }

  @Test
  void aRestartLosesNoCallAndCountsNoneTwice() {
    callAndCollect();
    rig.restartOperator(); // stored, and the router does not know yet
    callAndCollect();
    callAndCollect();
    rig.restartOperator(); // read, and not stored yet
    rig.collectAfter(POLL);

    assertThat(rig.calls()).isEqualTo(3);
  }

  @Test
  void writesTwiceAMinuteUnderTrafficAndNeverWithout() {
    for (int i = 0; i < 12; i++) {
      callAndCollect();
    }
    assertThat(rig.writes).isEqualTo(2);

    for (int i = 0; i < 5; i++) {
      rig.collectAfter(MINUTE);
    }
    assertThat(rig.writes).isEqualTo(3);
    assertThat(rig.kept).isEmpty();
  }

  @Test
  void theRouterKeepsWhatCouldNotBeStored() {
    rig.storeDown = true;
    callAndCollect();
    rig.collectAfter(MINUTE);
    assertThat(rig.kept).hasSize(1);

    rig.storeDown = false;
    rig.collectAfter(POLL);
    rig.restartOperator();
    assertThat(rig.calls()).isEqualTo(1);
  }

  @Test
  void aStoppingRouterHearsAtOnceThatItsLastCallsAreStored() {
    callAndCollect();
    rig.closing = true;
    callAndCollect();
    rig.restartOperator();

    assertThat(rig.kept).isEmpty();
    assertThat(rig.calls()).isEqualTo(2);
  }

  @Test
  void storesAtOnceWhatOnlyALostRouterHad() {
    callAndCollect();
    callAndCollect();
    rig.restartRouter();
    callAndCollect();
    rig.restartOperator();

    assertThat(rig.calls()).isEqualTo(3);
  }

  @Test
  void aFormerLeaderDoesNotOverwriteItsSuccessor() {
    callAndCollect();
    var former = rig.collector;
    rig.restartOperator();
    callAndCollect();
    rig.collectAfter(POLL);

    rig.collector = former;
    rig.call("ios", "{ a }");
    rig.collectAfter(MINUTE);
    rig.collectAfter(POLL);

    assertThat(rig.calls()).isEqualTo(3);
  }

  @Test
  void usageIsUnknownWhileNoRouterAnswers() {
    callAndCollect();
    rig.collectAfter(Duration.ofHours(1));
    callAndCollect();
    assertThat(rig.usage().coverage().known()).isTrue();

    rig.routerDown = true;
    rig.collectAfter(Duration.ofMinutes(3));

    assertThat(rig.usage().coverage())
        .isEqualTo(Coverage.lacking("no router has reported its latest traffic"));
  }

  @Test
  void aDamagedRecordStartsAfreshAndProvesNothing() {
    rig.stored = new UsageStore.Stored(new byte[] {1, 2, 3}, "7");
    callAndCollect();
    rig.restartOperator();

    assertThat(rig.calls()).isEqualTo(1);
    assertThat(rig.usage().coverage().known()).isFalse();
  }

  @Test
  void leavesTheRecordOfALaterTandemAlone() {
    rig.stored = new UsageStore.Stored(Bundle.gzip("{\"formatVersion\": 2}"), "7");
    callAndCollect();

    assertThat(rig.writes).isZero();
    assertThat(rig.usage().coverage().detail()).contains("format version 2");
  }

  @Test
  void saysThatAnEngineWithoutAFrontRecordsNothing() {
    rig.graph =
        Resources.supergraph(
            "router: {engine: ApolloRouter, image: a}, rollout: {traffic: {provider: ReplicaRatio}}");

    assertThat(rig.usage().coverage().detail()).contains("set spec.router.front to true");
  }

  @Test
  void anOperationThatTheFrontMissedHidesUsageForOneWindowWhateverRestarts() {
    callForMinutes(61);
    assertThat(rig.usage().coverage().known()).isTrue();

    rig.missed = rig.now.toEpochMilli();
    rig.collectAfter(POLL);
    rig.restartRouter();
    rig.restartOperator();
    callForMinutes(59);
    assertThat(rig.usage().coverage().known()).isFalse();
    assertThat(rig.usage().coverage().detail())
        .contains("at 2026-01-01T13:01:00Z", "spec.router.persistedQueries");

    callForMinutes(2);
    assertThat(rig.usage().coverage().known()).isTrue();
  }

  @Test
  void aMissThatIsReportedAgainIsNotWrittenAgain() {
    rig.missed = rig.now.toEpochMilli();
    for (int i = 0; i < 5; i++) {
      rig.collectAfter(MINUTE);
    }

    assertThat(rig.writes).isEqualTo(1);
  }

  private void callForMinutes(int minutes) {
    for (int i = 0; i < minutes; i++) {
      rig.call("ios", "{ a }");
      rig.collectAfter(MINUTE);
    }
  }
}
