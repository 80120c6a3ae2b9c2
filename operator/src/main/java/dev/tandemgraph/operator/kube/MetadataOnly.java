package dev.tandemgraph.operator.kube;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Set;
import okhttp3.Interceptor;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okio.Buffer;

/**
 * Asks the API server for objects' metadata alone. That still holds a copy of each object that
 * {@code kubectl apply} wrote, so a list is also cut down while it is read.
 */
final class MetadataOnly implements Interceptor {
  private static final JsonFactory JSON = new JsonFactory();
  private static final String ACCEPT = "application/json;as=%s;g=meta.k8s.io;v=v1,application/json";
  private static final Set<String> KEPT =
      Set.of("items", "metadata", "continue", "name", "namespace", "uid", "resourceVersion");

  @Override
  public Response intercept(Chain chain) throws IOException {
    Request request = chain.request();
    boolean isWatch = "true".equals(request.url().queryParameter("watch"));
    String kind = isWatch ? "PartialObjectMetadata" : "PartialObjectMetadataList";
    Response response =
        chain.proceed(request.newBuilder().header("Accept", ACCEPT.formatted(kind)).build());
    if (isWatch || !response.isSuccessful()) {
      return response;
    }
    var kept = new Buffer();
    try (ResponseBody body = requireNonNull(response.body());
        JsonParser in = JSON.createParser(body.byteStream());
        JsonGenerator out = JSON.createGenerator(kept.outputStream())) {
      while (in.nextToken() != null) {
        if (in.currentToken() == JsonToken.FIELD_NAME && !KEPT.contains(in.currentName())) {
          in.nextToken();
          in.skipChildren();
        } else if (in.currentToken() == JsonToken.VALUE_NULL && "items".equals(in.currentName())) {
          // That is how the API server writes an empty list of this kind, and of no other.
          out.writeRawValue("[]");
        } else {
          out.copyCurrentEvent(in);
        }
      }
    }
    return response.newBuilder().body(ResponseBody.create(kept, null, kept.size())).build();
  }
}
