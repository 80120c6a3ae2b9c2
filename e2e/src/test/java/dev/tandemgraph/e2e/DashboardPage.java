package dev.tandemgraph.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** {@code tandem dashboard}, and a Chromium that looks at it. */
final class DashboardPage implements AutoCloseable {
  private final Sandbox sandbox;
  private final ChromeDriver browser;
  private final List<Process> dashboards = new ArrayList<>();
  private String url = "";

  DashboardPage(Sandbox sandbox) {
    this.sandbox = sandbox;
    var driver = new File(System.getenv().getOrDefault("CHROMEDRIVER", "/usr/bin/chromedriver"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(),
            new ChromeOptions()
                .addArguments(
                    "--headless",
                    "--no-sandbox",
                    "--hide-scrollbars",
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1360, "height", 830, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Starts a dashboard with this kubeconfig, and opens it. */
  void serve(Path kubeconfig) {
    var command =
        Command.of(Cluster.ROOT.resolve("bin/tandem"))
            .with("dashboard", "--port=0", "--kubeconfig=" + kubeconfig);
    Process dashboard =
        Unchecked.get(
            () -> command.builder().redirectError(ProcessBuilder.Redirect.INHERIT).start());
    dashboards.add(dashboard);
    url =
        Unchecked.get(() -> dashboard.inputReader(UTF_8).readLine())
            .replaceAll(".*(http\\S+).*", "$1");
    open("");
  }

  void open(String place) {
    browser.get(url + "#/" + place);
  }

  /** The text of all the elements that match. */
  String text(String selector) {
    return (String)
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map((it) => it.textContent).join('\\n')",
            selector);
  }

  void await(String selector, String expected) {
    try {
      sandbox.await(
          "%s to say \"%s\"".formatted(selector, expected),
          () -> text(selector).contains(expected));
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + " The page says: " + text("#root"), e);
    }
  }

  WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  WebElement focused() {
    return browser.switchTo().activeElement();
  }

  /** Finds and clicks in one go, since the page moves as the rollout does. */
  void press(String within, String label) {
    sandbox.await(
        "a button " + label,
        () ->
            Boolean.TRUE.equals(
                browser.executeScript(
                    "const found = [...document.querySelectorAll(arguments[0] + ' button:enabled')].find((it) => it.textContent === arguments[1]);"
                        + "found?.click(); return found !== undefined",
                    within,
                    label)));
  }

  /** The first of what the dashboard sends the page for this path. */
  String sent(String path) {
    return (String)
        browser.executeAsyncScript(
            """
            const [path, done] = arguments;
            if (!path.includes("/live")) fetch(path).then((answer) => answer.text()).then(done);
            else new EventSource(path).onmessage = (event) => { event.target.close(); done(event.data); };
            """,
            path);
  }

  void screenshot(String file) {
    Unchecked.run(
        () -> Files.write(Cluster.ROOT.resolve(file), browser.getScreenshotAs(OutputType.BYTES)));
  }

  @Override
  public void close() {
    dashboards.forEach(Process::destroy);
    browser.quit();
  }
}
