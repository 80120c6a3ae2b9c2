package dev.tandemgraph.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @Test
  void everyLinkAndEveryPageThatTheSourceMentionsExists() {
    assertThat(new Links(ROOT).broken()).isEmpty();
  }

  @Test
  void theIndexListsEveryPage() {
    Path docs = ROOT.resolve("docs");
    Path index = docs.resolve("README.md");
    var listed = Links.in(index).map(link -> docs.resolve(link.getPath())).toList();

    assertThat(Links.files(docs).filter(file -> file.toString().endsWith(".md")))
        .filteredOn(page -> !listed.contains(page))
        .containsExactly(index);
  }

  @Test
  void missingPagesAndHeadingsAreFound(@TempDir Path root) throws IOException {
    // Spelt in parts, so that this file mentions no missing page itself.
    String page = "docs" + "/page.md";
    Files.createDirectory(root.resolve("docs"));
    Files.writeString(
        root.resolve(page),
        """
        # The `tandem` command

        [fine](#the-tandem-command), [fine](../run), [elsewhere](https://example.com/gone.md)

        | [no heading](#comment) | [no file](gone.md) | ![no image](gone.png) |

        ```sh
        # comment
        [no link](code.md)
        ```
        """);
    Files.writeString(
        root.resolve("run"), "# See %s#the-tandem-command and %s#gone.".formatted(page, page));

    assertThat(new Links(root).broken())
        .containsExactly(
            page + ": page.md#comment",
            page + ": gone.md",
            page + ": gone.png",
            "run: " + page + "#gone");
  }
}
