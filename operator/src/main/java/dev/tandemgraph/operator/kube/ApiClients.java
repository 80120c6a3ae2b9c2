package dev.tandemgraph.operator.kube;

import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.okhttp.OkHttpClientFactory;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Response;
import okhttp3.ResponseBody;

/** Makes the operator's clients of the API server. None of their waits is unbounded. */
public final class ApiClients {
  /** A watch or a connection that leaves one ping unanswered until the next is replaced. */
  private static final Duration PING = Duration.ofSeconds(5);

  /** A little over the default limit of an admission webhook, whose name the answer then gives. */
  private static final Duration ANSWER = Duration.ofSeconds(12);

  private final Config config;
  private final Duration answer;

  /** Takes the pod's service account, or else a kubeconfig. */
  public ApiClients() {
    this(new ConfigBuilder().build(), PING, ANSWER);
  }

  ApiClients(Config config, Duration ping, Duration answer) {
    this.config = config;
    this.answer = answer;
    if (config.getCurrentContext() == null) {
      // A pod's own API server takes no proxy.
      config.setHttpProxy(null);
      config.setHttpsProxy(null);
    }
    config.setWebsocketPingInterval(ping.toMillis());
    config.setRequestTimeout((int) answer.plusSeconds(3).toMillis());
    // Six tries within 0.8 s. The client's defaults would hold a reconciler for 20 s.
    config.setRequestRetryBackoffLimit(5);
    config.setRequestRetryBackoffInterval(25);
    // It doubles five times, so watches are back within 6.4 s of the API server.
    config.setWatchReconnectInterval(200);
  }

  public KubernetesClient create(io.fabric8.kubernetes.client.http.Interceptor observer) {
    return builder(chain -> chain.proceed(chain.request()))
        .withHttpClientBuilderConsumer(http -> http.addOrReplaceInterceptor("observer", observer))
        .build();
  }

  /** Its lists and watches give objects with nothing but their metadata. */
  public KubernetesClient createForMetadata() {
    return builder(new MetadataOnly()).build();
  }

  private KubernetesClientBuilder builder(Interceptor interceptor) {
    return new KubernetesClientBuilder()
        .withConfig(config)
        .withKubernetesSerialization(LeanSerialization.create())
        .withHttpClientFactory(
            new OkHttpClientFactory() {
              @Override
              protected void additionalConfig(OkHttpClient.Builder http) {
                http.addInterceptor(interceptor).addInterceptor(ApiClients.this::bounded);
              }
            });
  }

  private Response bounded(Interceptor.Chain chain) throws IOException {
    boolean isRead = chain.request().method().equals("GET");
    if (isRead && chain.request().header("Upgrade") == null) {
      return chain.proceed(chain.request());
    }
    try {
      return chain
          .withReadTimeout((int) answer.toMillis(), TimeUnit.MILLISECONDS)
          .proceed(chain.request());
    } catch (SocketTimeoutException e) {
      if (isRead) {
        throw e;
      }
      // The client would repeat a write that throws, and so wait as long again each time.
      String status =
          """
          {"kind": "Status", "apiVersion": "v1", "status": "Failure", "code": 408,
           "message": "the API server did not answer a write within %d s"}"""
              .formatted(answer.toSeconds());
      return new Response.Builder()
          .request(chain.request())
          .protocol(Protocol.HTTP_1_1)
          .code(408)
          .message("Request Timeout")
          .body(ResponseBody.create(status, MediaType.get("application/json")))
          .build();
    }
  }
}
