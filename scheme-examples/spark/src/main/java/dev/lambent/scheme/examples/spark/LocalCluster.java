package dev.lambent.scheme.examples.spark;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A standalone Spark master and one worker, each in a JVM of its own. Everything listens on
 * loopback alone, on ports that the system picks. That includes the two daemons' web pages, which
 * Spark cannot turn off.
 */
final class LocalCluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String JAVA_HOME = System.getProperty("java.home");
  private static final Duration START_TIME = Duration.ofMinutes(2);

  private final Path home = Files.createTempDirectory("spark-home");
  private final List<Process> daemons = new CopyOnWriteArrayList<>();
  private final Thread onExit = new Thread(this::stopDaemons);
  private @Nullable SparkSession session;

  LocalCluster() throws IOException {
    // The worker insists on this folder, though its executor gets the class path from the driver.
    Files.createDirectory(home.resolve("jars"));
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Starts the daemons, and returns a session whose tasks run on the worker. */
  SparkSession start() throws IOException, InterruptedException {
    launch("master.Master");
    String url = awaitInLog("master.Master", "Starting Spark master at (spark://\\S+)\\s");
    launch("worker.Worker", "--cores", "2", "--memory", "1g", url);
    awaitInLog("master.Master", "(Registering worker)");
    session =
        SparkSession.builder()
            .master(url)
            .appName("fees")
            .config("spark.driver.host", LOOPBACK)
            .config("spark.driver.bindAddress", LOOPBACK)
            .config("spark.ui.enabled", false)
            .config("spark.executorEnv.SPARK_LOCAL_IP", LOOPBACK)
            .config("spark.executor.extraClassPath", CLASS_PATH)
            .config("spark.sql.warehouse.dir", home.resolve("warehouse").toString())
            .getOrCreate();
    return session;
  }

  private void launch(String daemon, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(JAVA_HOME, "bin", "java").toString());
    Collections.addAll(command, JavaModuleOptions.defaultModuleOptionArray());
    Collections.addAll(command, "-Xmx256m", "-Dspark.master.rest.enabled=false");
    Collections.addAll(command, "-cp", CLASS_PATH, "org.apache.spark.deploy." + daemon);
    Collections.addAll(command, "--host", LOOPBACK, "--port", "0", "--webui-port", "0");
    Collections.addAll(command, arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(logOf(daemon).toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("SPARK_"));
    environment.put("SPARK_LOCAL_IP", LOOPBACK);
    environment.put("SPARK_HOME", home.toString());
    environment.put("SPARK_LOCAL_DIRS", home.toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("JAVA_HOME", JAVA_HOME);
    daemons.add(builder.start());
  }

  /** Returns the first group of {@code regex}, once the log has it. */
  private String awaitInLog(String daemon, String regex) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(START_TIME);
    while (Instant.now().isBefore(deadline) && daemons.stream().allMatch(Process::isAlive)) {
      Matcher match = Pattern.compile(regex).matcher(Files.readString(logOf(daemon)));
      if (match.find()) {
        return match.group(1);
      }
      Thread.sleep(200);
    }
    throw new IOException("the cluster did not start:\n" + allLogs());
  }

  private Path logOf(String daemon) {
    return home.resolve(daemon + ".log");
  }

  private String allLogs() throws IOException {
    StringBuilder text = new StringBuilder();
    try (DirectoryStream<Path> logs = Files.newDirectoryStream(home, "*.log")) {
      for (Path log : logs) {
        text.append(Files.readString(log));
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    try {
      if (session != null) {
        session.stop();
      }
    } finally {
      stopDaemons();
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** Kills the daemons, and the executors that the worker has started. */
  private void stopDaemons() {
    List<ProcessHandle> processes = new ArrayList<>();
    for (Process daemon : daemons) {
      processes.add(daemon.toHandle());
      daemon.descendants().forEach(processes::add);
    }
    processes.forEach(ProcessHandle::destroyForcibly);
    for (ProcessHandle process : processes) {
      process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    }
  }
}
