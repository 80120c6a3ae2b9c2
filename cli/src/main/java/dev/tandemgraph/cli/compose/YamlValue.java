package dev.tandemgraph.cli.compose;

import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.federation.composition.Location;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A YAML value that knows where it stands, so that a mistake in it can name the place. Scalars stay
 * text: a subgraph may be called {@code no} or {@code 007}.
 *
 * @param path the keys that lead to the value, such as {@code subgraphs.products}
 */
record YamlValue(SourceText source, String path, Node node) {

  private static final int MAX_ALIASES = 10_000;

  static List<YamlValue> parse(SourceText source) {
    var options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE); // the file's size is already limited
    options.setMaxAliasesForCollections(MAX_ALIASES);
    options.setMergeOnCompose(true);
    var parser = new ParserImpl(new StreamReader(new StringReader(source.text())), options);
    var composer = new Composer(parser, new Resolver(), options);
    var documents = new ArrayList<YamlValue>();
    try {
      while (composer.checkNode()) {
        documents.add(new YamlValue(source, "", composer.getNode()));
      }
    } catch (MarkedYAMLException e) {
      var mark = e.getProblemMark();
      throw new CommandException(
          "%s:%d:%d: not valid YAML: %s"
              .formatted(source.file(), mark.getLine() + 1, mark.getColumn() + 1, e.getProblem()),
          e);
    } catch (YAMLException e) {
      throw new CommandException(source.file() + ": not valid YAML: " + e.getMessage(), e);
    }
    return documents;
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  Map<String, YamlValue> entries() {
    if (!(node instanceof MappingNode mapping)) {
      throw mistake("must be a mapping of keys to values");
    }
    var entries = new LinkedHashMap<String, YamlValue>();
    for (var entry : mapping.getValue()) {
      var key = new YamlValue(source, path, entry.getKeyNode());
      var name = key.text();
      var child = path.isEmpty() ? name : path + "." + name;
      if (entries.put(name, new YamlValue(source, child, entry.getValueNode())) != null) {
        throw key.mistake("has the key \"" + name + "\" twice");
      }
    }
    return entries;
  }

  /** The values of a mapping, or the items of a list. */
  Collection<YamlValue> children() {
    return isMapping() ? entries().values() : node instanceof SequenceNode ? items() : List.of();
  }

  /** The value at the end of the keys, unless it is absent or null. */
  Optional<YamlValue> find(String... keys) {
    var value = this;
    for (var key : keys) {
      value = value.entries().get(key);
      if (value == null || value.node.getTag().equals(Tag.NULL)) {
        return Optional.empty();
      }
    }
    return Optional.of(value);
  }

  Optional<String> findText(String... keys) {
    return find(keys).map(YamlValue::text);
  }

  /** The items of the list at the end of the keys; none if it is absent. */
  List<YamlValue> findItems(String... keys) {
    return find(keys).map(YamlValue::items).orElse(List.of());
  }

  YamlValue require(String... keys) {
    return find(keys).orElseThrow(() -> mistake("needs " + String.join(".", keys)));
  }

  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw mistake("must be text");
    }
    return scalar.getValue();
  }

  private List<YamlValue> items() {
    if (!(node instanceof SequenceNode sequence)) {
      throw mistake("must be a list");
    }
    var items = new ArrayList<YamlValue>();
    for (var item : sequence.getValue()) {
      items.add(new YamlValue(source, path + "[" + items.size() + "]", item));
    }
    return items;
  }

  /** This value as a schema. Only a {@code |} block keeps the lines it has in the file. */
  SourceText schema() {
    var text = text();
    if (node instanceof ScalarNode scalar && scalar.getScalarStyle() == ScalarStyle.LITERAL) {
      return source.block(text, line() + 1);
    }
    return new SourceText("%s (the text at line %d)".formatted(source.file(), line()), text);
  }

  /** The place and the name of this value, followed by what is said of it. */
  String describe(String predicate) {
    return "%s:%d:%d: %s %s"
        .formatted(
            source.file(),
            line(),
            node.getStartMark().getColumn() + 1,
            path.isEmpty() ? "the document" : path,
            predicate);
  }

  Location location() {
    return new Location("", source.file(), line(), node.getStartMark().getColumn() + 1);
  }

  CommandException mistake(String predicate) {
    return new CommandException(describe(predicate));
  }

  private int line() {
    return node.getStartMark().getLine() + 1;
  }
}
