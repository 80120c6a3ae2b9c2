package dev.tandemgraph.api.analysis;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.NameRef;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

/** A server with Prometheus's HTTP API. */
public record Prometheus(
    @JsonPropertyDescription("Its address, without /api/v1.")
        @Required
        @Pattern("^https?://[^\\s/?#@]+(/[^\\s?#]*)?$")
        String url,
    @JsonPropertyDescription(
            "A Secret with any of: token, username and password, ca.crt, tls.crt and tls.key.")
        @Nullable NameRef secretRef) {}
