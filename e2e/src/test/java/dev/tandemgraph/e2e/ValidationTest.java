package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes that the API server refuses at apply time. */
class ValidationTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {} | set exactly one of workload, url and connectors
          {url: 'http://a', connectors: {}} | set exactly one of workload, url and connectors
          {url: 'ftp://a'} | spec.url
          {connectors: {}} | connectors need schema.sdl or schema.configMapRef
          {url: 'http://a', schema: {sdl: a, configMapRef: {name: a, key: a}}} | set only one of sdl and configMapRef
          {workload: {}} | set exactly one of template and workloadRef
          {workload: {template: {spec: {containers: []}}}} | needs at least one container
          {workload: {workloadRef: {name: a}, port: 70000}} | spec.workload.port
          {workload: {workloadRef: {name: a}, replicas: 9999999999}} | spec.workload.replicas
          {workload: {workloadRef: {name: a}, progressDeadline: soon}} | spec.workload.progressDeadline
          {workload: {workloadRef: {name: a, namespace: b}}} | unknown field "spec.workload.workloadRef.namespace"
          {workload: {workloadRef: {name: ../b/a}}} | spec.workload.workloadRef.name
          {url: 'http://a', schema: {configMapRef: {name: a, key: a, namespace: b}}} | unknown field
          {workload: {workloadRef: {name: a}, autoscaling: {minReplicas: 3, maxReplicas: 2}}} | must not exceed
          """)
  void aSubgraphIsRefused(String spec, String error) {
    assertThat(refusalOf(MockGraph.subgraph("a", spec))).contains(error);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {subgraphs: null} | spec.subgraphs: Required value
          {rollout: {steps: [{weight: 10, mirror: 10}]}} | a weight or a mirror, not both
          {rollout: {steps: [{weight: 101}]}} | spec.rollout.steps[0].weight
          {rollout: {steps: [{duration: 1m}]}} | a step needs a mirror
          {rollout: {traffic: {provider: ReplicaRatio}}} | mirror steps need traffic.provider Router
          {rollout: {traffic: {sticky: {header: a, cookie: a}}}} | exactly one of header and cookie
          {router: {engine: ApolloRouter, image: a, front: false}} | always have a front
          {router: {engine: HiveRouter, image: a}, rollout: {steps: null, traffic: {provider: ReplicaRatio}}} | HiveRouter needs a front
          {router: {engine: Custom, image: a, custom: {health: {port: 1, path: /}}}, rollout: {steps: null, traffic: {provider: ReplicaRatio}}} | or router.custom.metrics
          {router: {engine: ApolloRouter, image: a, persistedQueries: [{name: a}]}, rollout: {steps: null, traffic: {provider: ReplicaRatio}}} | persistedQueries need a front
          {service: {type: ClusterIP}} | nodePort needs type NodePort or LoadBalancer
          """)
  void aSupergraphIsRefused(String patch, String error) {
    assertThat(refusalOf(Shop.manifest("supergraph").merge("spec: " + patch))).contains(error);
  }

  private static String refusalOf(Manifest manifest) {
    var result =
        Cluster.kubectl("create", "--dry-run=server", "--filename=-")
            .reading(manifest.json().toString())
            .attempt();
    assertThat(result.exitCode()).as("kubectl's exit code").isEqualTo(1);
    return result.err();
  }
}
