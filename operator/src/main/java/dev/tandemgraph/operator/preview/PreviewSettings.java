package dev.tandemgraph.operator.preview;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.operator.candidate.RouterSupport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stable release's router settings, without what a preview must not have.
 *
 * @param omitted the keys of the config that read a variable or a Secret which is not shared
 */
record PreviewSettings(RouterSettings settings, List<String> omitted) {
  private static final Pattern REFERENCE =
      Pattern.compile("\\$\\{((?:env|file)\\.[^}]+?)(:-[^}]*)?}");
  private static final String SECRETS = "file./etc/tandem/secrets/";

  /** Apollo Router's, which are nothing without Redis. */
  private static final List<String> CACHES =
      List.of("response_cache", "preview_response_cache", "preview_entity_cache");

  /** The sections, of any engine, without whose values a router would let more through. */
  private static final Set<String> GUARDS =
      Set.of(
          "authentication",
          "authorization",
          "coprocessor",
          "forbid_mutations",
          "jwt",
          "persisted_documents",
          "persisted_queries",
          "plugins",
          "rhai");

  /** A value that the config reads, as env.NAME or file.PATH. */
  private record Reference(String source, boolean hasDefault) {}

  static PreviewSettings of(RouterSettings stable, boolean shareSecrets) {
    Router router = stable.router();
    ObjectNode config =
        requireNonNullElse(router.config(), JsonNodeFactory.instance.objectNode()).deepCopy();
    List<String> withRedis = sourcesIn(config);
    config.remove(CACHES);
    removeRedis(config);
    List<String> withoutRedis = sourcesIn(config);
    Predicate<Predicate<String>> shared =
        named ->
            shareSecrets
                && (withRedis.stream().noneMatch(named) || withoutRedis.stream().anyMatch(named));

    var omitted = new ArrayList<String>();
    if (!shareSecrets) {
      for (String section : keysOf(config)) {
        // A default may be weaker than the value that it stands in for.
        Predicate<Reference> missing =
            reference ->
                isProvided(reference, router)
                    && (GUARDS.contains(section) || !reference.hasDefault());
        if (omit(config.get(section), section, missing, omitted)) {
          config.remove(section);
        }
      }
    }
    var own =
        new Router(
            1,
            null,
            router.engine(),
            router.image(),
            router.custom(),
            router.config() == null ? null : config,
            router.env().stream()
                .filter(it -> shared.test(("env." + it.getName())::equals))
                .toList(),
            router.secrets().stream()
                .filter(it -> shared.test(source -> source.startsWith(SECRETS + it.name() + "/")))
                .toList(),
            router.persistedQueries(),
            router.resources(),
            shareSecrets ? router.podAnnotations() : Map.of(),
            router.nodeSelector(),
            router.tolerations(),
            router.imagePullSecrets(),
            router.front(),
            null,
            shareSecrets ? router.podTemplate() : null);
    return new PreviewSettings(new RouterSettings(own, stable.contract()), omitted);
  }

  /** Why a router cannot do without what was omitted. */
  Optional<String> problem() {
    List<String> needed =
        omitted.stream().filter(key -> GUARDS.contains(key.split("[.\\[]", 2)[0])).toList();
    if (needed.isEmpty() && !omitted.isEmpty()) {
      needed = RouterSupport.problemWithConfig(settings).isPresent() ? omitted : List.of();
    }
    return needed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The graph's router needs a variable or a Secret at %s in spec.router.config. The Supergraph's owner can write the value there, or set spec.previews.shareSecrets."
                .formatted(String.join(", ", needed)));
  }

  List<String> notes() {
    return omitted.isEmpty()
        ? List.of()
        : List.of(
            "The graph does not share its variables and Secrets, so the router's config lacks %s."
                .formatted(String.join(", ", omitted)));
  }

  /** The others come from the image or from Tandem, and a preview's router has them too. */
  private static boolean isProvided(Reference reference, Router router) {
    return router.podTemplate() != null
        || reference.source().startsWith(SECRETS)
        || router.env().stream().anyMatch(it -> reference.source().equals("env." + it.getName()));
  }

  /** Returns whether the value itself has to go. An item of a list goes as a whole. */
  private static boolean omit(
      JsonNode value, String path, Predicate<Reference> missing, List<String> omitted) {
    if (value instanceof ObjectNode section && !section.has("from_env")) {
      for (String key : keysOf(section)) {
        if (omit(section.get(key), path + "." + key, missing, omitted)) {
          section.remove(key);
        }
      }
      return false;
    }
    if (value instanceof ArrayNode list) {
      var kept = new ArrayList<JsonNode>();
      for (int index = 0; index < list.size(); index++) {
        JsonNode item = list.get(index);
        if (referencesIn(item).noneMatch(missing)) {
          kept.add(item);
        } else {
          omitted.add(path + "[" + index + "]");
          Stream.ofNullable(removalFor(item, missing)).forEach(kept::add);
        }
      }
      list.removeAll().addAll(kept);
      return false;
    }
    return referencesIn(value).anyMatch(missing) && omitted.add(path);
  }

  /** A rule that inserts a header also keeps callers from sending their own. */
  private static @Nullable JsonNode removalFor(JsonNode rule, Predicate<Reference> missing) {
    JsonNode name = rule.at("/insert/name");
    if (!name.isTextual() || referencesIn(name).anyMatch(missing)) {
      return null;
    }
    ObjectNode removal = JsonNodeFactory.instance.objectNode();
    removal.putObject("remove").set("named", name);
    return removal;
  }

  /** By its address, since a subgraph may be named redis too. */
  private static void removeRedis(JsonNode value) {
    if (value instanceof ObjectNode section
        && (section.path("redis").has("urls") || section.path("redis").has("url"))) {
      section.remove("redis");
    }
    value.forEach(PreviewSettings::removeRedis);
  }

  private static List<String> sourcesIn(JsonNode config) {
    return referencesIn(config).map(Reference::source).toList();
  }

  private static Stream<Reference> referencesIn(JsonNode value) {
    if (value.has("from_env")) {
      // Hive Router's form.
      return Stream.of(
          new Reference("env." + value.get("from_env").asText(), value.has("default")));
    }
    return value.isTextual()
        ? REFERENCE
            .matcher(value.textValue())
            .results()
            .map(found -> new Reference(found.group(1), found.group(2) != null))
        : value.valueStream().flatMap(PreviewSettings::referencesIn);
  }

  private static List<String> keysOf(ObjectNode section) {
    return section.properties().stream().map(Map.Entry::getKey).toList();
  }
}
