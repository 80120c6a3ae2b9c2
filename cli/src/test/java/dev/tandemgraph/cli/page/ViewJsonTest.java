package dev.tandemgraph.cli.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewJsonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          message | No answer from https://me:p@ss@host/graphql.  | No answer from https://host/graphql.
          message | redis://:secret@cache:6379 and ws://t0ken@b   | redis://cache:6379 and ws://b
          message | At (http://host/?key=a.b$1&v=2), it failed.   | At (http://host/?key=***&v=***), it failed.
          link    | https://me:secret@ci.example/build?id=12      | https://ci.example/build?id=12
          message | Ask ann@example.com whether a=b at http://c/d | Ask ann@example.com whether a=b at http://c/d
          """)
  void aUrlLosesItsCredentials(String key, String text, String shown) {
    assertThat(ViewJson.write(Map.of(key, text))).isEqualTo(Json.write(Map.of(key, shown)));
  }

  @Test
  void keepsTheEmptyListsThatResourcesLeaveOut() {
    assertThat(ViewJson.write(RevisionSummary.of("r"))).contains("\"images\":[]");
  }

  @Test
  void dataCannotEndItsScriptElement() {
    String html =
        Page.of("report.js", "</title><i>", "</pre><i>", List.of("</script><i>", "<!--")).html();

    assertThat(html).doesNotContain("<i>", "<!--").contains("\\u003c/script>");
  }
}
