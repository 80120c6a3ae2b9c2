package dev.tandemgraph.e2e;

import static dev.tandemgraph.e2e.TeamService.before;
import static dev.tandemgraph.e2e.TeamService.version;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What admission refuses is quoted on the resource that the user wrote, until it is mended. */
@Tag("soak")
@ExtendWith(Scenario.class)
class AdmissionTest {
  private static final String QUOTA = "exceeded quota: limit";

  @Nested
  class Quota {
    @Test
    void aFirstReleaseSaysWhatKeepsEachOfItsPartsOut(Sandbox sandbox) {
      var team = new TeamService(sandbox);
      limit(sandbox, "configmaps: 0, count/jobs.batch: 0, pods: 0");
      sandbox.apply(version("one").merge(before("")), team.graph.supergraph());
      awaitQuote(sandbox, "subgraphs", "team", "WorkloadRefused", "configmaps", QUOTA);

      limit(sandbox, "count/jobs.batch: 0, pods: 0");
      awaitQuote(sandbox, "subgraphs", "team", "WorkloadRefused", "refused the Job", QUOTA);

      limit(sandbox, "pods: 0");
      awaitQuote(sandbox, "subgraphs", "team", "waits for Job", QUOTA);
      awaitQuote(sandbox, "supergraphs", "graph", "routers", QUOTA);

      sandbox.kubectl("delete", "quota/limit").output();
      team.graph.awaitServing();
      assertThat(team.awaitReason("Live")).doesNotContain(QUOTA);
      assertThat(team.podsEver(team.revision(), "before")).hasSize(1);

      limit(sandbox, "pods: 0, configmaps: 0");
      sandbox.kubectl("delete", "configmap/graph-usage", "--ignore-not-found").output();
      sandbox.load(5, serial -> MockGraph.QUERY);
      sandbox.apply(
          version("one").merge(before("")).merge("spec: {workload: {replicas: 2}}"),
          team.graph.supergraph().merge("spec: {router: {replicas: 2}, checks: {window: 1m}}"));
      awaitQuote(sandbox, "subgraphs", "team", "Live:", QUOTA);
      awaitQuote(
          sandbox,
          "supergraphs",
          "graph",
          "Serving:",
          "routers of release",
          "Usage is not being stored",
          QUOTA);

      sandbox.kubectl("delete", "quota/limit").output();
      sandbox.await(
          "the quotes to go",
          () ->
              !(Json.explanation(team.json()) + Json.explanation(team.graph.json()))
                  .contains(QUOTA));
    }
  }

  @Nested
  class Policies {
    @Test
    void aPolicyAndPodSecurityAreQuotedForLiveAndNewRevisions(Sandbox sandbox) {
      var team = new TeamService(sandbox);
      sandbox.apply(
          version("one"),
          team.graph.supergraph().merge("spec: {rollout: {progressDeadline: 30s}}"));
      team.graph.awaitServing();
      String name = sandbox.namespace();
      try {
        sandbox.apply(
            Manifest.of(
                """
              apiVersion: admissionregistration.k8s.io/v1
              kind: ValidatingAdmissionPolicy
              metadata: {name: %1$s}
              spec:
                matchConstraints:
                  namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: %1$s}}
                  resourceRules: [{apiGroups: [apps], apiVersions: [v1], resources: [deployments], operations: [CREATE, UPDATE]}]
                validations: [{expression: object.spec.replicas < 2, message: one pod is enough}]
              """
                    .formatted(name)),
            Manifest.of(
                """
              apiVersion: admissionregistration.k8s.io/v1
              kind: ValidatingAdmissionPolicyBinding
              metadata: {name: %1$s}
              spec: {policyName: %1$s, validationActions: [Deny]}
              """
                    .formatted(name)));
        sandbox.await(
            "the policy to take effect",
            () ->
                sandbox
                        .kubectl(
                            "create",
                            "deployment",
                            "trial",
                            "--image=none",
                            "--replicas=2",
                            "--dry-run=server")
                        .attempt()
                        .exitCode()
                    != 0);

        sandbox.apply(version("one").merge("spec: {workload: {replicas: 2}}"));
        awaitQuote(sandbox, "subgraphs", "team", "WorkloadRefused", "one pod is enough");
        sandbox.apply(version("one"));
        team.awaitReason("Live");

        sandbox.apply(version("two").merge("spec: {workload: {replicas: 2}}"));
        awaitQuote(sandbox, "subgraphs", "team", "RolledBack", "one pod is enough");

        sandbox.apply(
            version("three")
                .merge("spec: {workload: {template: {spec: {securityContext: {runAsUser: 0}}}}}"));
        awaitQuote(sandbox, "subgraphs", "team", "violates PodSecurity");
        sandbox.apply(version("one"));
        sandbox.await(
            "the quotes to go", () -> Json.explanation(team.json()).matches("Live: [^\\n]*"));
      } finally {
        Cluster.kubectl(
                "delete",
                "validatingadmissionpolicybinding,validatingadmissionpolicy",
                name,
                "--ignore-not-found")
            .output();
      }
    }
  }

  private static void limit(Sandbox sandbox, String hard) {
    var quota =
        Manifest.of(
            "{apiVersion: v1, kind: ResourceQuota, metadata: {name: limit}, spec: {hard: {%s}}}"
                .formatted(hard));
    sandbox.apply(quota);
    sandbox.await(
        "the quota to take effect",
        () -> {
          var live = sandbox.kubectl("get", "quota/limit", "-ojson").json();
          return live.at("/status/hard").equals(live.at("/spec/hard"));
        });
  }

  private static void awaitQuote(Sandbox sandbox, String kind, String name, String... words) {
    sandbox.await(
        "%s/%s to say %s".formatted(kind, name, List.of(words)),
        () -> Stream.of(words).allMatch(Json.explanation(sandbox.watch(kind).get(name))::contains));
  }
}
