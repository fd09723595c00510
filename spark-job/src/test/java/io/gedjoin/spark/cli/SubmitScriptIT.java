package io.gedjoin.spark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.gedjoin.spark.testing.Results;
import io.gedjoin.testing.SharedData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the real script, through a link, from a directory with a space in its name. */
class SubmitScriptIT {
  private static final String JOIN =
      "join|--input|my drugs é.smi|--threshold|1|--output|the result";

  private final Map<String, String> environment = new HashMap<>();
  @TempDir Path temp;
  private Path home;

  @BeforeEach
  void setUpAUsersDirectory() throws IOException {
    home = Files.createDirectory(temp.resolve("my work"));
    Files.createSymbolicLink(
        home.resolve("gedjoin"), SharedData.projectRoot().resolve("submit.sh"));
    Files.writeString(home.resolve("my drugs é.smi"), "CCO a\nCCN b\n");
  }

  @Test
  void joinsQuietlyOnAllCoresAndKeepsAnArchive() throws Exception {
    Invocation run = submit(JOIN).exits(0).says("1 pair within distance 1");
    assertEquals("", run.out());
    assertFalse(run.err().matches("(?is).*(warn|\\binfo\\b|\033).*"), run.err());
    assertEquals(List.of(List.of("a", "b", "1")), Results.rows(home.resolve("the result/pairs")));
    assertEquals("local[*]", spark().path("master").asText());

    Path log = temp.resolve("classes.log");
    submit("--driver-java-options|'-Xlog:class+load:file=" + log + "'|" + JOIN).exits(0);
    assertTrue(Files.readString(log).contains("SparkSubmit source: shared objects file"));
  }

  @Test
  void obeysSparksOptionsAndConfiguration() throws Exception {
    Files.writeString(home.resolve("spark-defaults.conf"), "spark.master local[1]\n");
    environment.put("SPARK_CONF_DIR", home.toString());
    submit("--driver-memory=700m|" + JOIN + "|--verbose").exits(0).says("INFO SparkContext");
    assertEquals("local[1]", spark().path("master").asText());
    assertTrue(spark().path("driver_max_heap_bytes").asLong() <= 700 << 20);
  }

  @Test
  void failuresAreOneLineWithTheirExitCode() throws Exception {
    submit("join|--input|absent.smi|--threshold|1|--output|out").fails(3, "absent.smi");
    submit("join|--input|absent.smi|--threshold|-1|--output|out").fails(2, "--threshold");
    submit("--driver-memory|lots|" + JOIN).fails(2, "--driver-memory");
    submit("--master|nowhere|" + JOIN).fails(2, "--master");
    submit("--master").fails(2, "--master");
  }

  @Test
  void aSignalLeavesAFailedSummary() throws Exception {
    String drugs = SharedData.projectRoot().resolve("examples/drugs.smi").toString();
    Process process =
        start("join|--input|" + drugs + "|--threshold|99|--algorithm|dfs-ls|--output|the result");
    try {
      while (process.isAlive() && !Files.readString(temp.resolve("stderr")).contains("Joining")) {
        Thread.sleep(100);
      }
    } finally {
      process.destroy();
    }
    await(process).fails(128 + 15, "stopped before the end");
    assertEquals("failed", Results.summary(home.resolve("the result")).path("status").asText());
    assertFalse(Files.exists(home.resolve("the result/_SUCCESS")));
  }

  @Test
  void handsAJobAndOnlyAJobToAnInstalledSpark() throws Exception {
    Path script = Files.createDirectories(home.resolve("spark/bin")).resolve("spark-submit");
    Files.writeString(script, "#!/bin/sh\nprintf '%s|' \"$SPARK_DRIVER_MEMORY\" \"$@\"\nexit 42\n");
    assertTrue(script.toFile().setExecutable(true));
    environment.put("SPARK_HOME", home.resolve("spark").toString());

    assertTrue(submit("--help").exits(0).out().contains("convert"));
    assertTrue(submit("--version").exits(0).out().startsWith("gedjoin "));
    submit("--master|yarn|join|--input|a").fails(2, "--threshold");

    String cluster = submit("--master|yarn|--conf|a=b c|" + JOIN).exits(42).out();
    assertTrue(cluster.startsWith("|--master|yarn|--conf|a=b c|--class|"), cluster);
    assertTrue(cluster.endsWith("/gedjoin.jar|" + JOIN + "|"), cluster);
    String local = submit(JOIN).exits(42).out();
    assertTrue(local.matches("\\d+m\\|--class\\|.*"), local);
  }

  private JsonNode spark() throws IOException {
    return Results.summary(home.resolve("the result")).path("spark");
  }

  private Invocation submit(String arguments) throws IOException, InterruptedException {
    return await(start(arguments));
  }

  /** Bars divide the arguments. The environment names no Spark but the test's own. */
  private Process start(String arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("./gedjoin"));
    command.addAll(List.of(arguments.split("\\|")));
    Path out = temp.resolve("stdout");
    Path err = temp.resolve("stderr");
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.redirectOutput(out.toFile()).redirectError(err.toFile());
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(name -> name.matches("SPARK_.*|MASTER|GEDJOIN_.*|LANG|LC_.*"));
    variables.put(
        "PATH",
        Stream.of(variables.get("PATH").split(File.pathSeparator))
            .filter(directory -> !Files.exists(Path.of(directory, "spark-submit")))
            .collect(Collectors.joining(File.pathSeparator)));
    variables.putAll(environment);
    return builder.start();
  }

  private Invocation await(Process process) throws IOException, InterruptedException {
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the script does not end");
    } finally {
      process.destroyForcibly();
    }
    return new Invocation(
        process.exitValue(),
        Files.readString(temp.resolve("stdout")),
        Files.readString(temp.resolve("stderr")));
  }
}
