package dev.tandemgraph.operator.preview;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UntrustedPodsTest {
  private static PodTemplateSpec template(String yaml) {
    return new KubernetesSerialization().unmarshal("---\n" + yaml, PodTemplateSpec.class);
  }

  @Test
  void aPodLosesItsLabelsItsIdentityAndItsHoldOnOtherPods() {
    var confined =
        UntrustedPods.confine(
            template(
                """
                metadata: {labels: {app: reviews}, annotations: {a: b}, finalizers: [x.io/stay]}
                spec:
                  containers: [{name: app}]
                  serviceAccountName: reviews
                  serviceAccount: reviews
                  automountServiceAccountToken: true
                  priorityClassName: high
                  affinity: {podAntiAffinity: {}, nodeAffinity: {}}
                  volumes:
                    - name: v
                      projected:
                        sources: [{serviceAccountToken: {path: t}}, {podCertificate: {}}, {configMap: {name: c}}]
                """));

    assertThat(confined.template())
        .isEqualTo(
            template(
                """
                metadata: {annotations: {a: b}}
                spec:
                  containers: [{name: app}]
                  automountServiceAccountToken: false
                  affinity: {nodeAffinity: {}}
                  volumes: [{name: v, projected: {sources: [{configMap: {name: c}}]}}]
                """));
    assertThat(confined.dropped())
        .containsExactly(
            "metadata.labels",
            "serviceAccountName",
            "automountServiceAccountToken",
            "the credentials in volume v",
            "priorityClassName",
            "affinity.podAntiAffinity");
  }

  @Test
  void anOrdinaryPodGetsNoTokenAndNoRemark() {
    var confined =
        UntrustedPods.confine(
            template(
                """
                spec:
                  containers:
                    - {name: app, ports: [{containerPort: 80}], securityContext: {capabilities: {add: [NET_BIND_SERVICE]}}}
                  volumes: [{name: a, emptyDir: {}}, {name: b, secret: {secretName: s}}]
                """));

    assertThat(confined.template().getSpec().getAutomountServiceAccountToken()).isFalse();
    assertThat(confined.dropped()).isEmpty();
    assertThat(UntrustedPods.hostAccess(confined.template())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hostNetwork: true | hostNetwork
          hostPID: true | hostPID
          hostIPC: true | hostIPC
          securityContext: {windowsOptions: {hostProcess: true}} | hostProcess
          volumes: [{name: v, hostPath: {path: /data}}] | the hostPath volume v
          volumes: [{name: v, csi: {driver: d}}] | the csi volume v
          containers: [{name: c, ports: [{hostPort: 80}]}] | hostPort in container c
          initContainers: [{name: c, securityContext: {privileged: true}}] | privileged in container c
          containers: [{name: c, securityContext: {procMount: Unmasked}}] | procMount in container c
          containers: [{name: c, securityContext: {capabilities: {add: [all]}}}] | the capability all in container c
          """)
  void accessToTheNodeIsNamed(String field, String name) {
    assertThat(UntrustedPods.hostAccess(template("spec: {%s}".formatted(field))))
        .containsExactly(name);
  }
}
