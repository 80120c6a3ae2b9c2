package dev.tandemgraph.cli.kubeconfig;

import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.http.Interceptor;
import io.fabric8.kubernetes.client.okhttp.OkHttpClientFactory;
import io.fabric8.kubernetes.client.utils.TokenRefreshInterceptor;
import java.time.Instant;
import java.util.Optional;

/** A user's auth-provider. fabric8 refreshes its token, and stores the new one in the file. */
final class AuthProvider {
  private AuthProvider() {}

  static Optional<Interceptor> of(Entry context, Entry user) {
    if (!user.fields().hasNonNull("auth-provider")) {
      return Optional.empty();
    }
    Config config;
    try {
      config =
          context.file().equals(user.file())
              ? Config.fromKubeconfig(context.name(), user.file().toFile())
              : Config.autoConfigure(context.name());
    } catch (RuntimeException e) {
      throw user.mistake("its auth-provider cannot be read");
    }
    return Optional.of(
        new TokenRefreshInterceptor(config, new OkHttpClientFactory(), Instant.now()));
  }
}
