package dev.tandemgraph.cli.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** A headless Chromium. */
public final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  public final ChromeDriver driver;

  public Browser() {
    var program = new File(System.getenv().getOrDefault("CHROMEDRIVER", "/usr/bin/chromedriver"));
    assertThat(program).as("Install chromium-driver, or set CHROMEDRIVER").exists();
    // Root cannot use the sandbox, and no name resolves, so that the browser calls nobody.
    var options =
        new ChromeOptions()
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--window-size=1360,1000",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
    driver.manage().timeouts().implicitlyWait(PATIENCE);
  }

  /** Loads the page anew, even if only the part after # differs. */
  public void open(Object url) {
    driver.get("about:blank");
    driver.get(url.toString());
  }

  /** Waits for the element. */
  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public void press(String label) {
    driver.findElement(By.xpath("//button[.='%s']".formatted(label))).click();
  }

  /** As they are now. */
  public List<String> texts(String selector) {
    var found =
        (List<?>)
            driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map((it) => it.textContent)",
                selector);
    return found.stream().map(String::valueOf).toList();
  }

  public void awaitTexts(String selector, String... expected) {
    Awaitility.await()
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(texts(selector)).containsExactly(expected));
  }

  /** What the console has had since the last call. */
  public List<String> log() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  public void screenshot(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
