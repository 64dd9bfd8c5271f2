package org.wortbaum.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.parser.engine.Bundle;

/**
 * The packaged job, through spark-submit's entry point, on two executor processes. Spark serialises
 * with its Kryo and logs events with its Jackson, while our Kryo reads a model file.
 */
@DisabledOnOs(OS.WINDOWS)
class SubmitIT {
  private static final int FILES = 8;
  private static final List<String> NOT_SPARK =
      List.of("wortbaum-", "kryo5-", "stanford-corenlp-", "junit-", "jqwik-", "surefire");

  @TempDir Path home;

  @Test
  void eachExecutorLoadsTheModelOnce() throws Exception {
    installSpark();
    Files.createDirectories(home.resolve("in"));
    for (int i = 0; i < FILES; i++) {
      Files.writeString(home.resolve("in/" + i + ".txt"), "Zwei Hundehütten.\n");
    }
    try (InputStream model =
        getClass().getResourceAsStream("/org/wortbaum/models/de/" + Bundle.MODEL)) {
      Files.copy(model, home.resolve("my.model"));
    }

    submit(
        "spark.serializer=org.apache.spark.serializer.KryoSerializer",
        "spark.eventLog.enabled=true",
        "spark.eventLog.dir=" + home,
        "spark.wortbaum.model=my.model",
        "spark.ui.enabled=false",
        "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
        "spark.scheduler.minRegisteredResourcesRatio=1",
        "spark.cores.max=2",
        "spark.sql.files.maxPartitionBytes=1k");

    assertThat(rows())
        .hasSize(FILES)
        .allSatisfy(row -> assertThat(row).contains("tree: (N (N Hund) (Link e) (N Hütte))"));
    try (Stream<Path> files = Files.walk(home.resolve("work"))) {
      assertThat(files.filter(file -> file.endsWith("stderr")))
          .hasSize(2)
          .allSatisfy(log -> assertThat(log).content().containsOnlyOnce("Loaded the Wortbaum"));
    }
  }

  /** A Spark home with Spark's jars alone, so that ours come from the job's jar. */
  private void installSpark() throws IOException {
    Path jars = Files.createDirectory(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      String name = Path.of(entry).getFileName().toString();
      if (name.endsWith(".jar") && NOT_SPARK.stream().noneMatch(name::startsWith)) {
        Files.copy(Path.of(entry), jars.resolve(name));
      }
    }
  }

  private void submit(String... settings) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", home + "/jars/*"));
    command.addAll(
        List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
    Stream.of(settings).forEach(setting -> command.addAll(List.of("--conf", setting)));
    command.addAll(List.of(System.getProperty("job.jar"), "in", "out"));

    Path log = home.resolve("driver.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.12");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");
    Process driver = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (!driver.waitFor(5, TimeUnit.MINUTES)) {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    assertThat(driver.waitFor()).withFailMessage(Files.readString(log)).isZero();
  }

  private List<String> rows() throws IOException {
    List<String> rows = new ArrayList<>();
    var out = new org.apache.hadoop.fs.Path(home.resolve("out").toUri());
    try (ParquetReader<Group> reader = ParquetReader.builder(new GroupReadSupport(), out).build()) {
      for (Group row = reader.read(); row != null; row = reader.read()) {
        rows.add(row.toString());
      }
    }
    return rows;
  }
}
