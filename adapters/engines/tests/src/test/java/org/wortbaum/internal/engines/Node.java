package org.wortbaum.internal.engines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A real node in a folder of its own, which listens on the loopback address alone. */
final class Node {
  private static final String SETTINGS =
      """
      network.host: 127.0.0.1
      http.port: 0
      transport.port: 0
      node.name: test
      node.portsfile: true
      discovery.type: single-node
      cluster.routing.allocation.disk.threshold_enabled: false
      """;

  /** The engines refuse to run as root. */
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  private static final Duration PATIENCE = Duration.ofMinutes(4);

  record Answer(int status, JsonNode body) {
    JsonNode ok() {
      assertThat(status).as(body.toString()).isBetween(200, 201);
      return body;
    }
  }

  private final String engine;
  private final Path folder;
  private final Path home;
  private final HttpClient client = HttpClient.newHttpClient();
  private Process process;
  private String address;

  /** Unpacks the engine, and installs the plug-in with the engine's own command. */
  Node(String engine, String module, String zipVersion, String moreSettings, Path folder)
      throws Exception {
    this.engine = engine;
    this.folder = folder;
    String release = engine + "-" + System.getProperty(engine + ".version");
    home = folder.resolve(release);
    Path archive = Path.of("target/dependency", release + ".zip");
    run(new ProcessBuilder("unzip", "-q", archive.toString(), "-d", folder.toString()));
    String name =
        "wortbaum-"
            + System.getProperty("wortbaum.version")
            + "-"
            + engine
            + "-"
            + zipVersion
            + ".zip";
    Path plugin = Files.copy(Path.of("..", module, "target", name), folder.resolve(name));

    Files.createDirectory(folder.resolve("tmp"));
    Files.writeString(config(engine + ".yml"), SETTINGS + moreSettings, APPEND);
    Files.writeString(
        config("jvm.options.d/test.options"), "-Xms400m\n-Xmx400m\n-XX:TieredStopAtLevel=1\n");
    if (ROOT) {
      run(new ProcessBuilder("chown", "-R", "nobody", folder.toString()));
    }
    run(command("bin/" + engine + "-plugin", "install", plugin.toUri().toString()));
  }

  Path config(String name) {
    return home.resolve("config").resolve(name);
  }

  /** The host and port. */
  String address() {
    return address;
  }

  void start() throws Exception {
    Path ports = home.resolve("logs/http.ports");
    Path log = folder.resolve("node.log");
    Files.deleteIfExists(ports);
    process =
        command("bin/" + engine).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!Files.exists(ports) && process.isAlive() && System.nanoTime() < deadline) {
      Thread.sleep(200);
    }
    assertThat(ports).as(Files.readString(log)).exists();
    address = Files.readString(ports).strip();
    assertThat(address).startsWith("127.0.0.1:");
    ok("GET", "/_cluster/health?wait_for_events=languid&timeout=2m&master_timeout=2m", "");
  }

  void stop() throws InterruptedException {
    if (process == null) {
      return;
    }
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    process.waitFor(1, TimeUnit.MINUTES);
    children.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor();
  }

  /** The body is JSON, with single quotes for double ones. */
  Answer send(String method, String path, String body) throws IOException, InterruptedException {
    return sendJson(method, path, body.replace('\'', '"'));
  }

  Answer sendJson(String method, String path, String body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://" + address + path))
            .header("Content-Type", "application/json")
            .timeout(PATIENCE)
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
    return new Answer(response.statusCode(), new ObjectMapper().readTree(response.body()));
  }

  JsonNode ok(String method, String path, String body) throws IOException, InterruptedException {
    return send(method, path, body).ok();
  }

  private ProcessBuilder command(String... words) {
    List<String> command = new ArrayList<>();
    if (ROOT) {
      command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"));
    }
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    String prefix = engine.equals("elasticsearch") ? "ES" : "OPENSEARCH";
    builder.environment().put(prefix + "_JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put(prefix + "_TMPDIR", folder.resolve("tmp").toString());
    builder.environment().put("ELASTIC_APM_ENABLED", "false");
    return builder;
  }

  /** Returns what the command prints. */
  static String run(ProcessBuilder command) throws IOException, InterruptedException {
    Process child = command.redirectErrorStream(true).start();
    child.getOutputStream().close();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    return output;
  }
}
