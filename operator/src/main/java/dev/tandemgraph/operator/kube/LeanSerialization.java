package dev.tandemgraph.operator.kube;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;

/**
 * Reads objects without their managedFields, which nothing here uses and would be most of the
 * caches.
 */
public final class LeanSerialization {
  @JsonIgnoreProperties("managedFields")
  private interface WithoutManagedFields {}

  private LeanSerialization() {}

  public static KubernetesSerialization create() {
    return new KubernetesSerialization(
        new ObjectMapper().addMixIn(ObjectMeta.class, WithoutManagedFields.class), true);
  }
}
