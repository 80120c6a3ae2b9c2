package dev.tandemgraph.api.analysis;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import dev.tandemgraph.api.common.KeyRef;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.api.rollout.Phase;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where to announce a rollout's changes of phase. */
@ValidationRule(
    value = "has(self.url) != has(self.urlFrom)",
    message = "set exactly one of url and urlFrom")
public record Notification(
    @JsonPropertyDescription(
            "Webhook (a JSON description of the rollout) or Slack (an incoming webhook).")
        @Default("Webhook")
        Type type,
    @JsonPropertyDescription("The address to post to.") @Pattern(Api.HTTP_URL) @Nullable String url,
    @JsonPropertyDescription("A Secret's entry that holds the address.") @Nullable KeyRef urlFrom,
    @JsonPropertyDescription(
            "A Secret with any of: token, username and password, ca.crt, tls.crt and tls.key.")
        @Nullable NameRef secretRef,
    @JsonPropertyDescription("The phases to announce. By default, all.")
        @EmptyIfAbsent
        @Size(max = 6)
        List<Phase> phases,
    @JsonPropertyDescription(
            "Whether to announce a change that is refused, held or waiting. By default yes, unless phases is set or this is a Supergraph's Webhook.")
        @Nullable Boolean notices) {

  public Notification(
      Type type,
      @Nullable String url,
      @Nullable KeyRef urlFrom,
      @Nullable NameRef secretRef,
      List<Phase> phases) {
    this(type, url, urlFrom, secretRef, phases, null);
  }

  public enum Type {
    @JsonProperty("Webhook")
    WEBHOOK,
    @JsonProperty("Slack")
    SLACK
  }
}
