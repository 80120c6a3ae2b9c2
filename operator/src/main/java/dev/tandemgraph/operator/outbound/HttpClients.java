package dev.tandemgraph.operator.outbound;

import dev.tandemgraph.federation.connectors.HostPolicy;
import dev.tandemgraph.federation.connectors.net.GuardedClient;
import dev.tandemgraph.federation.connectors.net.Network;
import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;

/** Starts and stops the operator's clients. */
final class HttpClients {
  private HttpClients() {}

  static GuardedClient start(HostPolicy policy, Network network) {
    return start(policy, network, tls -> {});
  }

  static GuardedClient start(
      HostPolicy policy, Network network, Consumer<SslContextFactory.Client> tls) {
    var guarded =
        new GuardedClient(
            policy.neverMetadata(),
            network,
            client -> {
              var threads = new QueuedThreadPool(32, 2);
              threads.setName("outbound");
              threads.setDaemon(true);
              client.setExecutor(threads);
              client.setScheduler(new ScheduledExecutorScheduler("outbound-timeouts", true));
              client.setUserAgentField(new HttpField("User-Agent", "tandem-operator"));
              client.setDestinationIdleTimeout(Duration.ofMinutes(1).toMillis());
              tls.accept(client.getSslContextFactory());
            });
    LifeCycle.start(guarded);
    // Starting installs decompression.
    guarded
        .getBeans(HttpClient.class)
        .forEach(client -> client.getContentDecoderFactories().clear());
    return guarded;
  }

  static void stop(GuardedClient client) {
    LifeCycle.stop(client);
  }
}
