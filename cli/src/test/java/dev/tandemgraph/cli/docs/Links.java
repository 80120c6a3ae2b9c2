package dev.tandemgraph.cli.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** The relative links of a checkout's Markdown, and the pages that its other files mention. */
record Links(Path root) {
  private static final Set<String> BUILT =
      Set.of(".git", ".cluster", ".idea", "dist", "node_modules", "target");
  private static final Pattern MENTION =
      Pattern.compile("(?<![\\w./-])(?:\\.\\./)*(docs/[\\w/-]+\\.md(?:#[\\w-]+)?)");

  /** Each link that leads nowhere, as {@code file: link}. */
  List<String> broken() {
    return files(root)
        .flatMap(
            file ->
                in(file)
                    .filter(link -> !resolves(isMarkdown(file) ? file.getParent() : root, link))
                    .map(link -> root.relativize(file) + ": " + link))
        .toList();
  }

  /** A link within a page gets that page's name. */
  static Stream<URI> in(Path file) {
    if (!isMarkdown(file)) {
      return MENTION.matcher(text(file)).results().map(mention -> URI.create(mention.group(1)));
    }
    return nodes(file)
        .flatMap(node -> Stream.ofNullable(destination(node)))
        .map(link -> URI.create(link.startsWith("#") ? file.getFileName() + link : link))
        .filter(link -> !link.isAbsolute());
  }

  static Stream<Path> files(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path).filter(Files::isRegularFile);
    }
    try (var children = Files.list(path)) {
      return children.sorted().toList().stream()
          .filter(child -> !BUILT.contains(child.getFileName().toString()))
          .flatMap(Links::files);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean resolves(Path folder, URI link) {
    Path target = folder.resolve(link.getPath());
    return Files.exists(target)
        && (link.getFragment() == null
            || (isMarkdown(target) && anchors(target).contains(link.getFragment())));
  }

  private static Set<String> anchors(Path page) {
    var ids = IdGenerator.builder().build();
    var renderer = TextContentRenderer.builder().build();
    var anchors = new HashSet<String>();
    nodes(page)
        .filter(Heading.class::isInstance)
        .forEach(heading -> anchors.add(ids.generateId(renderer.render(heading).strip())));
    return anchors;
  }

  private static String destination(Node node) {
    if (node instanceof Image image) {
      return image.getDestination();
    }
    return node instanceof Link link ? link.getDestination() : null;
  }

  private static Stream<Node> nodes(Path page) {
    var nodes = new ArrayList<Node>();
    collect(Parser.builder().build().parse(text(page)), nodes);
    return nodes.stream();
  }

  private static void collect(Node node, List<Node> nodes) {
    nodes.add(node);
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child, nodes);
    }
  }

  private static boolean isMarkdown(Path file) {
    return file.toString().endsWith(".md");
  }

  /** Unlike {@code Files.readString}, this accepts binary files. */
  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
