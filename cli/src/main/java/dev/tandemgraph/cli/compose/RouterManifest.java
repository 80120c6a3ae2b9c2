package dev.tandemgraph.cli.compose;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.supergraph.Router.Engine;
import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.operator.candidate.RouterSupport;
import dev.tandemgraph.operator.fleet.EngineConfig;
import io.fabric8.kubernetes.api.model.EnvVar;
import java.util.List;
import java.util.stream.Stream;

/** The {@code spec.router} of a Supergraph manifest, judged by the operator's own code. */
public final class RouterManifest {
  public static final String INVALID_CONFIG = "INVALID_ROUTER_CONFIG";

  /**
   * What the operator would say of the config.
   *
   * @param errors why the operator would refuse the config
   * @param warnings the keys that it would report as having no effect
   */
  public record Findings(List<Diagnostic> errors, List<String> warnings) {}

  private static final String CONFIG = "spec.router.config.";

  private final YamlValue router;
  private final String provider;

  RouterManifest(YamlValue router, String provider) {
    this.router = router;
    this.provider = provider;
  }

  public Findings check() {
    var engine = router.find("engine").map(RouterManifest::engine).orElse(Engine.BUNDLED);
    var config =
        new EngineConfig(
            router.find("config").map(YamlJson::of).orElseGet(JsonNodeFactory.instance::objectNode),
            router.findItems("env").stream().map(RouterManifest::variable).toList());
    boolean front =
        provider.equals("Router")
            || router.find("front").map(YamlJson::of).filter(JsonNode::asBoolean).isPresent();
    return new Findings(
        RouterSupport.problemsWith(engine, front, config).stream().map(this::error).toList(),
        RouterSupport.keysWithoutEffect(engine, config).stream().map(CONFIG::concat).toList());
  }

  private static EnvVar variable(YamlValue variable) {
    return new EnvVar(
        variable.require("name").text(), variable.findText("value").orElse(null), null);
  }

  private Diagnostic error(String problem) {
    var place = named(CONFIG + problem, router).location();
    return new Diagnostic(INVALID_CONFIG, CONFIG + problem, "", List.of(place));
  }

  /** The innermost value whose path begins the message. */
  private static YamlValue named(String message, YamlValue parent) {
    return parent.children().stream()
        .filter(
            child ->
                Stream.of(".", "[", ":").map(child.path()::concat).anyMatch(message::startsWith))
        .findFirst()
        .map(child -> named(message, child))
        .orElse(parent);
  }

  private static Engine engine(YamlValue name) {
    return Stream.of(Engine.values())
        .filter(engine -> Json.nameOf(engine).equals(name.text()))
        .findFirst()
        .orElseThrow(
            () ->
                name.mistake(
                    "must be one of " + Stream.of(Engine.values()).map(Json::nameOf).toList()));
  }
}
