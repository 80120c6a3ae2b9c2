package dev.tandemgraph.operator.kube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tandemgraph.operator.outbound.LoopbackServer;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.http.Interceptor;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ApiClientsTest {
  private static final ConfigMap OBJECT =
      new ConfigMapBuilder()
          .withNewMetadata()
          .withNamespace("team")
          .withName("a")
          .endMetadata()
          .build();

  @AutoClose private final LoopbackServer server = new LoopbackServer();

  private ApiClients clients(Duration answer) {
    Config config = Config.empty();
    config.setMasterUrl(server.url("/").toString());
    // In a pod, neither is even read.
    config.setHttpProxy("http://127.0.0.1:1");
    config.setNoProxy(new String[] {"*.example"});
    return new ApiClients(config, Duration.ofMinutes(1), answer);
  }

  @Test
  void aWriteThatFailsIsTriedSixTimes() {
    server.answer(500, "");

    try (var client = clients(Duration.ofMinutes(1)).create(new Interceptor() {})) {
      assertThatThrownBy(() -> client.resource(OBJECT).create())
          .hasMessageContaining("Internal Server Error");
    }
    assertThat(server.received()).hasSize(6);
  }

  @Test
  void aWriteThatHangsIsNotRepeated() {
    server.handle(exchange -> {});

    try (var client = clients(Duration.ofSeconds(1)).create(new Interceptor() {})) {
      assertThatThrownBy(() -> client.resource(OBJECT).create())
          .extracting(Kube::explain)
          .isEqualTo("the API server did not answer a write within 1 s");
    }
    assertThat(server.received()).hasSizeLessThan(2);
  }

  @Test
  void anEmptyListOfMetadataHasNoItems() {
    server.answer(200, "{\"metadata\": {}, \"items\": null}");

    try (var client = clients(Duration.ofMinutes(1)).createForMetadata()) {
      assertThat(client.configMaps().inAnyNamespace().list().getItems()).isEmpty();
    }
  }

  @Test
  void aListOfMetadataKeepsNamesAndVersionsAndItsPlace() {
    server.answer(
        200,
        """
        {"kind": "PartialObjectMetadataList", "metadata": {"resourceVersion": "9", "continue": "next"},
         "items": [{"kind": "PartialObjectMetadata", "metadata": {"annotations": {"name": "large"}, "name": "a", "resourceVersion": "7"}}]}""");

    try (var client = clients(Duration.ofMinutes(1)).createForMetadata()) {
      var list = client.configMaps().inAnyNamespace().list();

      assertThat(list.getMetadata().getContinue()).isEqualTo("next");
      assertThat(list.getItems().get(0).getMetadata())
          .extracting("name", "resourceVersion", "annotations")
          .containsExactly("a", "7", Map.of());
    }
    assertThat(server.received().get(0).headers().getFirst("Accept"))
        .contains("as=PartialObjectMetadataList;");
  }
}
