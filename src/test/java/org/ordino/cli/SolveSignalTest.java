package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.TestInstances;

@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SolveSignalTest {
  /** All permutations have one sum: the first is best, but bounds cannot prove it. */
  private static final String SLOW_TO_PROVE =
      instance(
              16,
              "1..16",
              IntStream.range(0, 16 * 16)
                  .filter(pair -> pair / 16 < pair % 16)
                  .mapToObj(
                      pair ->
                          "<intension>ge(dist(mul(2,x[%s]),mul(2,x[%s])),2)</intension>"
                              .formatted(pair / 16, pair % 16))
                  .collect(Collectors.joining()))
          .replace("'CSP'", "'COP'")
          .replace(
              "</instance>",
              "<objectives><minimize type='sum'>x[]</minimize></objectives></instance>");

  @TempDir Path folder;

  @Test
  void answersASignalDuringSearch() throws Exception {
    assertAnswersSignal(onceRead(TestInstances.pigeons(15)), "s UNKNOWN");
  }

  @Test
  void answersASignalDuringARace() throws Exception {
    Process solver = solve(file(SLOW_TO_PROVE), "--threads", "2");
    awaitLine(solver, "o ");
    assertAnswersSignal(solver, "s SATISFIABLE");
  }

  @Test
  void answersASignalWhileCompiling() throws Exception {
    StringBuilder tables = new StringBuilder();
    for (int i = 1; i < 3000; i++) {
      tables.append(
          "<intension>ne(mod(mul(x[%s],x[%s]),%s),3)</intension>".formatted(i - 1, i, i + 7));
    }
    assertAnswersSignal(onceRead(instance(3000, "0..999", tables.toString())), "s UNKNOWN");
  }

  @Test
  void answersASignalWhilePropagating() throws Exception {
    // Each moves the other's bounds by one, a billion times over. The second is no plain
    // precedence.
    String cycle = "<intension>lt(x[0],x[1])</intension><intension>lt(abs(x[1]),x[0])</intension>";
    assertAnswersSignal(onceRead(instance(2, "0..2000000000", cycle)), "s UNKNOWN");
  }

  @Test
  void waitsForAReaderThatHasFallenBehind() throws Exception {
    Process solver =
        solve(
            file(instance(60, "0..9", "<sum><list>x[]</list><condition>(ge,3)</condition></sum>")),
            "--all",
            "--print-solutions");
    awaitLine(solver, "v ");
    for (int before = -1; solver.getInputStream().available() > before; Thread.sleep(50)) {
      before = solver.getInputStream().available();
    }
    solver.toHandle().destroy();
    // Longer than the second in which an answer is due.
    Thread.sleep(1500);
    assertAnswersSignal(solver, "s SATISFIABLE");
  }

  @Test
  void answersASignalWhileAModelIsStuck() throws Exception {
    Path pipe = pipe("model.json");
    Process solver = solve(file(TestInstances.queens(4)), "--model", pipe.toString());
    try (OutputStream writer = Files.newOutputStream(pipe)) {
      writer.write('{');
      assertAnswersSignal(solver, "s UNKNOWN");
    }
  }

  @Test
  void answersASignalWhileReadingIsStuck() throws Exception {
    Path pipe = pipe("pipe.xml");
    Process solver = solve(pipe);
    // Opening a pipe returns once its reader has opened it too.
    try (OutputStream writer = Files.newOutputStream(pipe)) {
      writer.write('<');
      assertAnswersSignal(solver, "s UNKNOWN");
    }
  }

  private static String instance(int variables, String domain, String constraints) {
    return "<instance format='XCSP3' type='CSP'><variables><array id='x' size='[%s]'>%s</array></variables><constraints>%s</constraints></instance>"
        .formatted(variables, domain, constraints);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("instance.xml"), text);
  }

  private Path pipe(String name) throws IOException, InterruptedException {
    Path pipe = folder.resolve(name);
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    return pipe;
  }

  /** A solver that is past reading, and has had a moment to compile a small instance. */
  private Process onceRead(String instance) throws IOException, InterruptedException {
    Process solver = solve(file(instance), "--strategy", "dom");
    awaitLine(solver, "c strategy");
    Thread.sleep(200);
    return solver;
  }

  private static void awaitLine(Process solver, String start) {
    BufferedReader out = solver.inputReader(StandardCharsets.UTF_8);
    assertTrue(out.lines().anyMatch(line -> line.startsWith(start)));
  }

  private static Process solve(Path file, String... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("solve", file.toString(), "--timeout", "2m"));
    command.addAll(List.of(options));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private static void assertAnswersSignal(Process solver, String answer) throws Exception {
    // Process.destroy would also close the output.
    solver.toHandle().destroy();
    try (BufferedReader out = solver.inputReader(StandardCharsets.UTF_8)) {
      List<String> lines = out.lines().toList();
      assertEquals(
          List.of(answer), lines.stream().filter(line -> !line.matches("[cdov] .*")).toList());
      assertTrue(lines.contains("d COMPLETE false"));
    }
    assertEquals(0, solver.waitFor());
  }
}
