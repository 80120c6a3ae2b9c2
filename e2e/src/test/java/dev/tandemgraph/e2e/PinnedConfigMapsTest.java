package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** With workload.pinConfigMaps, configuration is released and rolled back with the code. */
@ExtendWith(Scenario.class)
class PinnedConfigMapsTest {
  /** Reads its file for each request, as a server that reloads would. */
  private static final String SERVER =
      """
      process.on('SIGTERM', () => process.exit());
      require('http').createServer((request, response) => {
        const file = require('fs').readFileSync('/settings/greeting', 'utf8');
        const { VERSION, greeting, extra = '' } = process.env;
        response.setHeader('content-type', 'application/json');
        response.end(JSON.stringify([file, greeting].includes('bad')
          ? { data: { hello: null }, errors: [{ message: 'bad settings', path: ['hello'] }] }
          : { data: { hello: `${VERSION} ${file} ${greeting}${extra}` } }));
      }).listen(4000).keepAliveTimeout = 0;
      """;

  private static final String READS =
      "{envFrom: [{configMapRef: {name: settings}}, {configMapRef: {name: extras, optional: true}}], ";

  @Nested
  class BadCommit {
    @Test
    void aRollbackRestoresTheOldContentAlsoForAPodThatStartsLater(Sandbox sandbox) {
      var team = new TeamService(sandbox);
      sandbox.apply(
          settings("hi"),
          version("one"),
          team.graph.supergraph().merge("spec: {rollout: {steps: [{mirror: 100}, {weight: 50}]}}"));
      team.graph.awaitServing();
      String stable = team.revision();
      var load = sandbox.load(20, serial -> MockGraph.QUERY);

      var bad = team.graph.release(() -> sandbox.apply(settings("bad"), version("two")));
      bad.awaitPhase("RolledBack");
      assertThat(team.awaitReason("RolledBack"))
          .contains("differ from the live revision's: settings");
      assertThat(sandbox.watch("canaryrollouts").all()).hasSize(1);

      replacePod(sandbox, team, stable);
      assertThat(answer(sandbox)).isEqualTo("one hi hi");

      team.release(settings("hello")).awaitPhase("Promoted");
      assertThat(answer(sandbox)).isEqualTo("two hello hello");
      assertThat(load.stop().failures()).isEmpty();
    }
  }

  @Nested
  class Copies {
    @Test
    @Tag("soak")
    void theCopiesOutlastTheirOriginalsAndGoWithTheirRevision(Sandbox sandbox, @TempDir Path folder)
        throws IOException {
      var team = new TeamService(sandbox);
      var subgraph =
          version("one")
              .merge(
                  TeamService.before("process.exit(process.env.greeting ? 0 : 1)")
                      .replace("{name: migrate", READS + "name: migrate"));
      sandbox.apply(subgraph, team.graph.supergraph());
      assertThat(team.awaitReason("InvalidReference")).contains("ConfigMap settings");
      sandbox
          .kubectl("create", "--filename=-")
          .reading(
              settings("hi")
                  .merge("binaryData: {large: %s}".formatted("AAAA".repeat(349_000)))
                  .json()
                  .toString())
          .output();
      team.graph.awaitServing();
      String first = team.revision();
      var load = sandbox.load(20, serial -> MockGraph.QUERY);
      assertThat(
              team.podHistory(first, "before")
                  .get(0)
                  .at("/spec/containers/0/envFrom/0/configMapRef/name")
                  .asText())
          .isEqualTo(copyOf(sandbox, first));

      sandbox.kubectl("label", "configmap/settings", "edited=yes").output();
      sandbox.kubectl("delete", "configmap/settings").output();
      team.awaitReason("InvalidReference");
      sandbox.kubectl("delete", "configmap", copyOf(sandbox, first)).output();
      replacePod(sandbox, team, first);
      assertThat(answer(sandbox)).isEqualTo("one hi hi");
      assertThat(sandbox.watch("canaryrollouts").all()).isEmpty();

      team.release(settings("hello")).awaitPhase("Promoted");
      team.release(
              Manifest.of(
                  "{apiVersion: v1, kind: ConfigMap, metadata: {name: extras}, data: {extra: '!'}}"))
          .awaitPhase("Promoted");
      assertThat(answer(sandbox)).isEqualTo("one hello hello!");
      assertThat(sandbox.tandem("history").output())
          .contains("with changed ConfigMap settings", "with changed ConfigMap extras");

      Path manifest = Files.writeString(folder.resolve("team.yaml"), subgraph.json().toString());
      sandbox.tandem("export", folder.resolve("live").toString()).output();
      sandbox.tandem("check", manifest.toString()).output();

      sandbox.tandem("rollback", "--subgraph=team", "--to=" + first).output();
      sandbox.await("the first content to serve", () -> answer(sandbox).equals("one hi hi"));
      assertThat(load.stop().failures()).isEmpty();

      sandbox.kubectl("delete", "supergraphs,subgraphs", "--all").output();
      sandbox.await(
          "the copies to go",
          () ->
              sandbox
                  .kubectl("get", "configmaps", "-oname", "--selector=tandemgraph.dev/component")
                  .output()
                  .isBlank());
    }
  }

  @Nested
  class LostCopy {
    @Test
    @Tag("soak")
    void aCopyThatCannotComeBackIsReportedUntilItCan(Sandbox sandbox) {
      var team = new TeamService(sandbox);
      var deployment =
          Manifest.of(
              "{apiVersion: apps/v1, kind: Deployment, metadata: {name: own}, spec: {replicas: 0, selector: {matchLabels: {app: own}}, template: {metadata: {labels: {app: own}}, spec: %s}}}"
                  .formatted(version("one").json().at("/spec/workload/template/spec")));
      sandbox.apply(
          settings("hi"),
          deployment,
          version("one").merge("spec: {workload: {template: null, workloadRef: {name: own}}}"),
          team.graph.supergraph());
      team.graph.awaitServing();
      String copy = copyOf(sandbox, team.revision());
      assertThat(sandbox.kubectl("get", "deployment/team-" + team.revision(), "-ojson").output())
          .contains(copy);

      // As it is restored from a backup.
      sandbox
          .kubectl(
              "patch",
              "configmap",
              copy,
              "--type=merge",
              "--patch={\"metadata\":{\"ownerReferences\":null}}")
          .output();
      sandbox
          .kubectl(
              "wait",
              "configmap",
              copy,
              "--for=jsonpath={.metadata.ownerReferences[0].name}=team-" + team.revision())
          .output();

      // The quota keeps the operator from putting it back.
      sandbox.kubectl("create", "quota", "none", "--hard=configmaps=0").output();
      sandbox.kubectl("wait", "quota/none", "--for=jsonpath={.status.used.configmaps}").output();
      sandbox.kubectl("delete", "configmap", "settings", copy).output();
      sandbox.await(
          "the loss to be reported",
          () -> Json.explanation(team.json()).contains(copy + ", is gone"));
      assertThat(Json.isTrue(team.json(), "Stalled")).isTrue();

      sandbox.kubectl("delete", "quota/none").output();
      sandbox.await(
          "the copy to be back", () -> !Json.explanation(team.json()).contains("is gone"));
      sandbox.apply(settings("hi"));
      team.awaitReason("Live");
      assertThat(sandbox.watch("canaryrollouts").all()).isEmpty();
    }
  }

  private static Manifest version(String version) {
    return TeamService.version(version)
        .merge(
            "spec: {workload: {pinConfigMaps: true, template: {spec: {volumes: [{name: settings, configMap: {name: settings}}], containers: [%s]}}}}"
                .formatted(
                    TeamService.container("app", SERVER)
                        .replace(
                            "{name: app",
                            READS
                                + "volumeMounts: [{name: settings, mountPath: /settings}], name: app")))
        .withEnv("VERSION", version);
  }

  private static Manifest settings(String greeting) {
    return Manifest.of(
        "{apiVersion: v1, kind: ConfigMap, metadata: {name: settings}, data: {greeting: %s}}"
            .formatted(greeting));
  }

  private static String copyOf(Sandbox sandbox, String revision) {
    var copy =
        sandbox
            .kubectl("get", "configmaps", "-ojson")
            .with(
                "--selector=tandemgraph.dev/component=config,tandemgraph.dev/revision=" + revision)
            .json()
            .at("/items/0");
    assertThat(copy.path("immutable").asBoolean()).isTrue();
    return Json.name(copy);
  }

  /** Has a second pod serve meanwhile, and ends with none but new ones. */
  private static void replacePod(Sandbox sandbox, TeamService team, String revision) {
    String old = team.podsEver(revision, "subgraph").get(0);
    sandbox
        .kubectl(
            "patch",
            "subgraph/team",
            "--type=merge",
            "--patch={\"spec\":{\"workload\":{\"replicas\":2}}}")
        .output();
    awaitTwoPods(sandbox, revision);
    sandbox.kubectl("delete", "pod", old).output();
    awaitTwoPods(sandbox, revision);
  }

  private static void awaitTwoPods(Sandbox sandbox, String revision) {
    sandbox
        .kubectl(
            "wait",
            "deployment/team-" + revision,
            "--for=jsonpath={.status.readyReplicas}=2",
            "--timeout=3m")
        .output();
  }

  private static String answer(Sandbox sandbox) {
    return sandbox.client().query(MockGraph.QUERY).json().at("/data/hello").asText();
  }
}
