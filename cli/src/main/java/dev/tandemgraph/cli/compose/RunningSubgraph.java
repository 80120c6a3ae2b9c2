package dev.tandemgraph.cli.compose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.Networks;
import dev.tandemgraph.cli.io.TextFiles;
import dev.tandemgraph.federation.connectors.net.Network;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.X509TrustManager;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/**
 * Asks a subgraph for its schema. Messages point at {@code origin}, the place that names the URL,
 * and repeat neither the URL nor a header's value, because both can hold secrets.
 */
record RunningSubgraph(String url, Map<String, String> headers, YamlValue origin) {

  private static final int TIMEOUT_SECONDS = 30;
  private static final String QUERY = "{\"query\":\"query SubgraphSchema { _service { sdl } }\"}";

  private static final Set<String> RESERVED =
      Set.of("connection", "content-length", "expect", "host", "upgrade");

  private record Answer(int status, String body) {}

  SourceText schema() {
    var request = request();
    var answer = send(request);
    var json = parse(answer.body());
    var sdl = json.at("/data/_service/sdl");
    if (sdl.isTextual()) {
      return new SourceText("(fetched from " + request.url().host() + ")", sdl.asText());
    }
    var error = json.at("/errors/0/message");
    throw failure(
        "it answered HTTP %d %s. Check that this is the GraphQL endpoint of a federation subgraph."
            .formatted(
                answer.status(),
                error.isTextual() ? "with the error " + error : "without `_service { sdl }`"));
  }

  private Request request() {
    HttpUrl address = HttpUrl.parse(url);
    if (address == null) {
      throw origin.mistake("must be an http:// or https:// URL");
    }
    var request = new Request.Builder().url(address);
    request.header("Content-Type", "application/json").header("Accept", "application/json");
    for (var header : headers.entrySet()) {
      try {
        if (RESERVED.contains(header.getKey().toLowerCase(Locale.ROOT))) {
          throw invalidHeader(header.getKey());
        }
        request.header(header.getKey(), header.getValue());
      } catch (IllegalArgumentException e) {
        throw invalidHeader(header.getKey());
      }
    }
    return request.post(RequestBody.create(QUERY.getBytes(UTF_8))).build();
  }

  private CommandException invalidHeader(String name) {
    return failure("the header " + name + " is reserved, or not valid in HTTP");
  }

  private Answer send(Request request) {
    try (Response response = client(request.url()).newCall(request).execute()) {
      byte[] body =
          requireNonNull(response.body()).byteStream().readNBytes(TextFiles.DEFAULT_LIMIT + 1);
      return new Answer(
          response.code(), TextFiles.read(new ByteArrayInputStream(body), "the answer"));
    } catch (InterruptedIOException e) {
      throw failure("no answer within " + TIMEOUT_SECONDS + " seconds");
    } catch (ConnectException | UnknownHostException e) {
      throw failure("cannot connect to " + request.url().host() + ". Is the subgraph running?");
    } catch (IOException | CommandException e) {
      throw failure(requireNonNullElse(e.getMessage(), e.toString()));
    }
  }

  private static OkHttpClient client(HttpUrl address) {
    Network network = Networks.ofThisProcess();
    var client =
        new OkHttpClient.Builder()
            .protocols(List.of(Protocol.HTTP_1_1))
            .followRedirects(false)
            .connectTimeout(Duration.ZERO)
            .readTimeout(Duration.ZERO)
            .callTimeout(Duration.ofSeconds(TIMEOUT_SECONDS));
    X509TrustManager trust = network.tls().trustManager();
    SSLSocketFactory tls = network.tls().context(trust).getSocketFactory();
    network
        .proxies()
        .choose(address.uri())
        .ifPresent(proxy -> Networks.useProxy(client, proxy, () -> tls));
    return client.sslSocketFactory(tls, trust).build();
  }

  private static JsonNode parse(String body) {
    try {
      return new ObjectMapper().readTree(body);
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }

  private CommandException failure(String reason) {
    return origin.mistake("gave no schema: " + reason);
  }
}
