package dev.tandemgraph.operator.kube;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.ConfigMap;
import org.junit.jupiter.api.Test;

class LeanSerializationTest {
  @Test
  void dropsManagedFieldsAndNothingElse() {
    var serialization = LeanSerialization.create();

    var read =
        serialization.unmarshal(
"""
{"metadata": {"name": "a", "managedFields": [{"manager": "kubectl"}]}, "data": {"managedFields": "kept"}}""",
            ConfigMap.class);

    assertThat(serialization.asJson(read))
        .contains("\"name\":\"a\"", "kept")
        .doesNotContain("kubectl");
  }
}
