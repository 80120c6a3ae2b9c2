package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.api.common.KeyRef;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.supergraph.KubeconfigRef;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads Secrets when they are needed, so that the operator caches none and sees each rotation. */
public final class Secrets {
  private final BiFunction<String, String, @Nullable Secret> lookup;

  public Secrets(KubernetesClient client) {
    this((namespace, name) -> client.secrets().inNamespace(namespace).withName(name).get());
  }

  /** Takes a look-up by namespace and name. */
  public Secrets(BiFunction<String, String, @Nullable Secret> lookup) {
    this.lookup = lookup;
  }

  public Credentials credentials(String namespace, @Nullable NameRef secret) throws IOException {
    if (secret == null) {
      return Credentials.NONE;
    }
    Map<String, String> entries = entries(namespace, secret.name());
    try {
      return Credentials.of(entries);
    } catch (IOException e) {
      throw new IOException(
          "Secret %s cannot be used: %s".formatted(secret.name(), e.getMessage()), e);
    }
  }

  public String value(String namespace, KeyRef entry) throws IOException {
    String value = entries(namespace, entry.name()).get(entry.key());
    if (value == null) {
      throw new IOException("Secret %s has no key %s".formatted(entry.name(), entry.key()));
    }
    return value;
  }

  public String kubeconfig(String namespace, KubeconfigRef ref) throws IOException {
    if (ref.key() != null) {
      return value(namespace, new KeyRef(ref.name(), ref.key()));
    }
    Map<String, String> entries = entries(namespace, ref.name());
    String text =
        entries.size() == 1
            ? entries.values().iterator().next()
            : entries.getOrDefault("kubeconfig", entries.get("value"));
    if (text == null) {
      throw new IOException(
          "Secret %s has no key kubeconfig or value; name one in kubeconfigSecretRef.key"
              .formatted(ref.name()));
    }
    return text;
  }

  private Map<String, String> entries(String namespace, String name) throws IOException {
    Secret secret;
    try {
      secret = lookup.apply(namespace, name);
    } catch (KubernetesClientException e) {
      throw new IOException("Secret %s could not be read: %s".formatted(name, e.getMessage()), e);
    }
    if (secret == null) {
      throw new IOException("Secret %s does not exist in namespace %s".formatted(name, namespace));
    }
    var entries = new HashMap<String, String>();
    secret
        .getData()
        .forEach((key, encoded) -> entries.put(key, text(Base64.getDecoder().decode(encoded))));
    return entries;
  }

  /** An entry made from a file brings the editor's byte-order mark and last line break along. */
  private static String text(byte[] bytes) {
    boolean utf16 = bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    return new String(bytes, utf16 ? UTF_16 : UTF_8).replaceAll("^\\uFEFF|[\\r\\n]+$", "");
  }
}
