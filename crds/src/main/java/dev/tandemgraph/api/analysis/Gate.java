package dev.tandemgraph.api.analysis;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.DurationText;
import dev.tandemgraph.api.common.NameRef;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A webhook that passes, holds or fails a step. */
public record Gate(
    @JsonPropertyDescription("Its name in readings and messages.") @Required @Pattern(Api.DNS_LABEL)
        String name,
    @JsonPropertyDescription(
            "Gets a POST that describes the step. A 2xx status passes, unless its JSON body has the verdict wait or fail.")
        @Required
        @Pattern(Api.HTTP_URL)
        String url,
    @JsonPropertyDescription(
            "A Secret with any of: token, username and password, ca.crt, tls.crt and tls.key.")
        @Nullable NameRef secretRef,
    @JsonPropertyDescription("The time between two calls; at least 1s.")
        @Default("PT10S")
        @DurationText
        Duration interval) {}
