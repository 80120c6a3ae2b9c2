package dev.tandemgraph.cli.page;

import dev.tandemgraph.api.common.Json;
import java.util.Map;
import java.util.UUID;

/**
 * One HTML file with its styles, scripts and data. Its policy lets it load nothing else, and run no
 * other script.
 */
public record Page(String html, String policy) {
  private static final String POLICY =
      "default-src 'none'; script-src 'nonce-%1$s'; style-src 'nonce-%1$s'; img-src data:; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'";

  /**
   * Assembles the page.
   *
   * @param script the module that draws it
   * @param text what it shows where scripts do not run
   * @param data what that module starts with
   */
  public static Page of(String script, String title, String text, Object data) {
    String nonce = UUID.randomUUID().toString();
    String policy = POLICY.formatted(nonce);
    return new Page(
        """
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="referrer" content="no-referrer">
        <meta http-equiv="Content-Security-Policy" content="%2$s">
        <title>%3$s</title>
        <link rel="icon" href="data:image/svg+xml;base64,%4$s">
        <style nonce="%1$s">%5$s</style>
        <script nonce="%1$s" type="importmap">%6$s</script>
        <script nonce="%1$s" type="module">import "tandem/%7$s";</script>
        </head>
        <body>
        <div id="root"><pre class="plain">%9$s</pre></div>
        <script type="application/json" id="data">%8$s</script>
        </body>
        </html>
        """
            .formatted(
                nonce,
                policy,
                escaped(title),
                Assets.base64(Assets.own("icon.svg")),
                Assets.styles(),
                Json.write(Map.of("imports", Assets.modules("tandem/" + script))),
                script,
                ViewJson.write(data).replace("<", "\\u003c"),
                escaped(ViewJson.withoutCredentials(text))),
        policy);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
