package dev.tandemgraph.cli.kubeconfig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.TextFiles;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;

/** Runs a user's credential plugin, by the protocol of client.authentication.k8s.io. */
final class ExecPlugin {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> VERSIONS =
      List.of("client.authentication.k8s.io/v1", "client.authentication.k8s.io/v1beta1");
  private static final List<String> CLUSTER_FIELDS =
      List.of(
          "server",
          "tls-server-name",
          "insecure-skip-tls-verify",
          "proxy-url",
          "disable-compression");

  private final Entry user;
  private final Entry cluster;
  private final JsonNode exec;
  private final String command;
  private final String version;

  ExecPlugin(Entry user, Entry cluster) {
    this.user = user;
    this.cluster = cluster;
    exec = user.fields().path("exec");
    command = exec.path("command").asText("");
    version = exec.path("apiVersion").asText("");
    if (command.isEmpty() || !VERSIONS.contains(version)) {
      throw user.mistake(
          "exec needs a command, and the apiVersion " + String.join(" or ", VERSIONS));
    }
  }

  Login run() {
    JsonNode answer = parse(output());
    if (!answer.path("apiVersion").asText().equals(version)) {
      throw failure("printed no ExecCredential of " + version);
    }
    JsonNode status = answer.path("status");
    String token = status.path("token").asText("");
    String certificate = status.path("clientCertificateData").asText("");
    if (token.isEmpty() && certificate.isEmpty()) {
      throw failure("gave neither a token nor a client certificate");
    }
    return new Login(
        token.isEmpty() ? null : Login.bearer(user, token),
        certificate.isEmpty()
            ? null
            : Login.certificate(user, certificate, status.path("clientKeyData").asText("")),
        expiry(status.path("expirationTimestamp").asText("")));
  }

  private String output() {
    String mode = exec.path("interactiveMode").asText("");
    boolean interactive = !mode.equals("Never") && inputIsTerminal();
    if (mode.equals("Always") && !interactive) {
      throw failure("needs a terminal, and standard input is none");
    }
    var words = new ArrayList<String>();
    words.add(command.contains(File.separator) ? user.beside(command).toString() : command);
    exec.path("args").forEach(argument -> words.add(argument.asText()));
    // Its prompts and warnings are for the person at the terminal.
    var builder = new ProcessBuilder(words).redirectError(Redirect.INHERIT);
    builder.redirectInput(interactive ? Redirect.INHERIT : Redirect.PIPE);
    try {
      for (JsonNode variable : exec.path("env")) {
        builder
            .environment()
            .put(variable.path("name").asText(""), variable.path("value").asText(""));
      }
      builder.environment().put("KUBERNETES_EXEC_INFO", request(interactive).toString());
      Process process = builder.start();
      process.getOutputStream().close();
      String output = TextFiles.read(process.getInputStream(), "the output of " + command);
      if (process.waitFor() != 0) {
        throw failure("failed with exit code " + process.exitValue());
      }
      return output;
    } catch (IOException | IllegalArgumentException e) {
      Throwable why = e.getCause() == null ? e : e.getCause();
      throw failure(
          "could not be started: %s\n%s"
              .formatted(why.getMessage(), exec.path("installHint").asText(""))
              .strip());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("was interrupted");
    }
  }

  private ObjectNode request(boolean interactive) {
    ObjectNode request =
        JSON.createObjectNode().put("kind", "ExecCredential").put("apiVersion", version);
    ObjectNode spec = request.putObject("spec").put("interactive", interactive);
    if (exec.path("provideClusterInfo").asBoolean()) {
      ObjectNode info = spec.putObject("cluster");
      CLUSTER_FIELDS.stream()
          .filter(cluster.fields()::hasNonNull)
          .forEach(field -> info.set(field, cluster.fields().get(field)));
      cluster
          .content("certificate-authority")
          .ifPresent(pem -> info.put("certificate-authority-data", pem.getBytes(UTF_8)));
      info.putNull("config");
      for (JsonNode extension : cluster.fields().path("extensions")) {
        if (extension.path("name").asText().equals("client.authentication.k8s.io/exec")) {
          info.set("config", extension.get("extension"));
        }
      }
    }
    return request;
  }

  private JsonNode parse(String output) {
    try {
      return (output.stripLeading().startsWith("{") ? JSON : new YAMLMapper()).readTree(output);
    } catch (JsonProcessingException e) {
      // The parser's message quotes the credential.
      throw failure("printed no ExecCredential of " + version);
    }
  }

  private Instant expiry(String timestamp) {
    try {
      return timestamp.isEmpty() ? Instant.MAX : OffsetDateTime.parse(timestamp).toInstant();
    } catch (DateTimeParseException e) {
      throw failure("gave an expirationTimestamp that is not an RFC 3339 time");
    }
  }

  /** Java's console also wants standard output to be a terminal, which in a pipe it is not. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean inputIsTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/0"))
          .toString()
          .matches("/dev/(pts/|tty|console).*");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }

  private CommandException failure(String what) {
    return user.mistake("the credential plugin " + command + " " + what);
  }
}
