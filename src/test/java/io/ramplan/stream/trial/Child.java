package io.ramplan.stream.trial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that a trial started. It never outlives this one's orderly end. */
final class Child implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(3);

  /** For processes that do not live long enough to repay the optimising compiler. */
  static final List<String> SHORT_LIVED =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m");

  private final Process process;
  private final Thread reader;
  private final Thread atExit;

  @SuppressWarnings("JdkObsolete") // One thread writes it, and others read it.
  private final StringBuffer output = new StringBuffer();

  private volatile Consumer<String> listener = line -> {};

  Child(Map<String, String> environment, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("RAMPLAN_"));
    builder.environment().putAll(environment);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    atExit = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(atExit);
    reader = new Thread(() -> process.inputReader(UTF_8).lines().forEach(this::heard));
    reader.setDaemon(true);
    reader.start();
  }

  /** A JVM on this one's class path. Native libraries that a kill leaves behind stay in folder. */
  static Child java(
      Path folder,
      List<String> options,
      Map<String, String> environment,
      Class<?> main,
      Object... args) {
    List<String> command = new ArrayList<>(List.of(javaTool("java")));
    command.addAll(options);
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + folder.toAbsolutePath(),
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return new Child(environment, command);
  }

  static String javaTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** One below the range from which outgoing connections take theirs, so it stays free. */
  static int freePort() {
    for (int port = 20_000 + (int) (ProcessHandle.current().pid() % 10_000); ; port++) {
      try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (IOException taken) {
        assertThat(port).isLessThan(32_000);
      }
    }
  }

  private void heard(String line) {
    output.append(line).append('\n');
    listener.accept(line);
  }

  void onLine(Consumer<String> next) {
    listener = next;
  }

  String output() {
    return output.toString();
  }

  String lastWords() {
    return output.substring(Math.max(0, output.length() - 6_000));
  }

  /** Waits for a match in its output, and returns the first group. */
  String reported(String regex) {
    Pattern pattern = Pattern.compile(regex);
    await().atMost(PATIENCE).until(() -> !reader.isAlive() || pattern.matcher(output()).find());
    Matcher match = pattern.matcher(output());
    assertThat(match.find()).as("%s in: %s", regex, lastWords()).isTrue();
    return match.group(1);
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  void signal(String name) {
    try (Child kill =
        new Child(Map.of(), List.of("sh", "-c", "kill -" + name + " " + process.pid()))) {
      assertThat(kill.exitStatus()).isZero();
    }
  }

  int exitStatus() {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(10))
        .until(() -> !reader.isAlive() && !process.isAlive());
    return process.exitValue();
  }

  /** SIGTERM. */
  void stop() {
    handle().destroy();
    exitStatus();
  }

  /** SIGKILL. */
  @Override
  public void close() {
    handle().destroyForcibly();
    exitStatus();
    Runtime.getRuntime().removeShutdownHook(atExit);
  }
}
