package dev.tandemgraph.operator.preview;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.operator.Resources;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewSettingsTest {
  private static final String ROUTER =
      """
      env: [{name: KEY, value: hush}, {name: DEPTH, value: '9'}, {name: REDIS, value: hush}],
      secrets: [{name: login}, {name: redis}], podAnnotations: {vault: hush},
      podTemplate: {spec: {serviceAccountName: hush}},
      config: {
        limits: {max_depth: '${env.DEPTH:-5}', max_aliases: '${env.DEPTH}'},
        apq: {router: {cache: {redis: {urls: ['redis://:${env.REDIS}@r'],
          tls: {certificate_authorities: '${file./etc/tandem/secrets/redis/ca}'}}}}},
        headers: {subgraphs: {redis: {request: [
          {propagate: {matching: '.*'}},
          {insert: {name: x-key, value: 'Bearer ${env.KEY}'}},
          {insert: {name: x-login, value: '${file./etc/tandem/secrets/login/token}'}}]}}}}
      """;

  private static PreviewSettings of(String router, boolean shareSecrets) {
    var graph = Resources.supergraph("router: {%s}".formatted(router.replace('\n', ' ')));
    return PreviewSettings.of(RouterSettings.of(graph.getSpec()), shareSecrets);
  }

  private static JsonNode yaml(String text) {
    return new KubernetesSerialization().unmarshal("---\n" + text, JsonNode.class);
  }

  @Test
  void withoutSecretsTheRouterKeepsWhatItCanAndCallersCannotSetTheHeaders() {
    var preview = of(ROUTER, false);

    assertThat(preview.settings().router().config())
        .isEqualTo(
            yaml(
                """
                limits: {max_depth: '${env.DEPTH:-5}'}
                apq: {router: {cache: {}}}
                headers:
                  subgraphs:
                    redis:
                      request: [{propagate: {matching: '.*'}}, {remove: {named: x-key}}, {remove: {named: x-login}}]
                """));
    assertThat(Json.write(preview.settings())).doesNotContain("hush");
    assertThat(preview.settings().router().secrets()).isEmpty();
    assertThat(preview.problem()).isEmpty();
    assertThat(preview.notes())
        .singleElement()
        .asString()
        .contains("limits.max_aliases, headers.subgraphs.redis.request[1]");
  }

  @Test
  void sharedSecretsLeaveOutRedisAndWhatOnlyItReads() {
    var router = of(ROUTER, true).settings().router();

    assertThat(router.env()).extracting(EnvVar::getName).containsExactly("KEY", "DEPTH");
    assertThat(router.secrets()).containsExactly(new NameRef("login"));
    assertThat(router.config().toString()).contains("${env.KEY}").doesNotContain("redis://");
    assertThat(router.podTemplate()).isNotNull();
  }

  @Test
  void aVariableThatTheGraphDoesNotSetIsLeftToThePod() {
    String config = "{subscription: {mode: {callback: {public_url: 'http://${env.POD_IP}:4000'}}}}";

    assertThat(of("config: " + config, false).settings().router().config()).isEqualTo(yaml(config));
  }

  @Test
  void otherEnginesLoseTheirCachesAndTheirOwnFormOfReference() {
    var apollo =
        of(
            "engine: ApolloRouter, image: i, config: {response_cache: {enabled: true}, homepage: {}}",
            true);
    var hive =
        of(
            "engine: HiveRouter, image: i, env: [{name: A, value: a}],"
                + " config: {log: {level: {from_env: A}}, http: {port: {from_env: A, default: 1}}}",
            false);

    assertThat(apollo.settings().router().config()).isEqualTo(yaml("homepage: {}"));
    assertThat(hive.settings().router().config())
        .isEqualTo(yaml("{log: {}, http: {port: {from_env: A, default: 1}}}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "authentication: {router: {jwt: {jwks: [{url: '${env.A}'}]}}}",
        "authorization: {require_authentication: '${env.A:-false}'}",
        "demand_control: {enabled: true, mode: enforce, strategy: {static_estimated: {list_size: 1, max: '${env.A}'}}}"
      })
  void aRouterThatWouldBeLessStrictOrNotStartIsRefused(String section) {
    String router = "env: [{name: A, value: a}], config: {%s}".formatted(section);

    assertThat(of(router, false).problem().orElseThrow())
        .contains(section.substring(0, section.indexOf(':')), "spec.previews.shareSecrets");
    assertThat(of(router, true).problem()).isEmpty();
  }
}
