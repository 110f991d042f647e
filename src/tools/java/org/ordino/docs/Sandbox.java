package org.ordino.docs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ordino.benchmark.BenchmarkLine;
import org.ordino.cli.InProcess;
import org.ordino.problem.InputException;
import org.ordino.reproduction.Reproduce;

/**
 * Where one page's blocks run. Files, variables and the current folder last from one to the next.
 */
final class Sandbox {
  /** What a parsed block may call besides scripts/ and the shell's built-ins. None of them runs. */
  private static final List<String> PROGRAMS =
      List.of("ordino", "mvn", "java", "javac", "jar", "git", "tar", "cp", "ln", "mkdir", "cat");

  private static final String RECORDER =
      "#!/bin/sh\nprintf '%s\\000' \"${0##*/}\" \"$@\" >\"$CALLS/$$\"\n";

  private final Path folder;
  private final Path checkout;
  private final Path state;
  private final Duration patience;

  Sandbox(Path template, Path folder, Duration patience) throws IOException {
    this.folder = folder;
    this.checkout = folder.resolve("checkout");
    this.state = Files.writeString(folder.resolve("state"), "");
    this.patience = patience;
    try (Stream<Path> files = Files.walk(template)) {
      for (Path file : files.toList()) {
        // The dates are kept, so that the jar stays newer than its sources.
        Path copy = checkout.resolve(template.relativize(file));
        Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
      }
    }
    // Copying into a folder has dated it anew.
    try (Stream<Path> files = Files.walk(template)) {
      for (Path inner : files.filter(Files::isDirectory).toList()) {
        Files.setLastModifiedTime(
            checkout.resolve(template.relativize(inner)), Files.getLastModifiedTime(inner));
      }
    }
  }

  /** Throws an {@link InputException} that says why, if the block fails. */
  void check(Block block) throws IOException, InterruptedException {
    switch (block.mode()) {
      case RUN, SMALLER ->
          bash(
              """
              PATH=$PWD/scripts:$PATH; . "$STATE"; set -a
              trap '{ export -p; printf "cd %q\\n" "$PWD"; } >"$STATE"' EXIT
              """
                  + block.script(),
              checkout);
      case PARSE -> parse(block.script());
      case SYNTAX -> bash("set -n\n" + block.script(), checkout);
    }
  }

  /** The shell splits the words, for stand-ins that only record them. */
  private void parse(String script) throws IOException, InterruptedException {
    Path standIns = Files.createTempDirectory(folder, "parse");
    Path calls = Files.createDirectory(standIns.resolve("calls"));
    for (String program : PROGRAMS) {
      recorder(standIns.resolve("bin").resolve(program));
    }
    for (String scripts : List.of("scripts", ".ci")) {
      for (Path real : list(checkout.resolve(scripts))) {
        recorder(standIns.resolve(checkout.relativize(real)));
      }
    }
    bash(
        """
        stand_ins=$PWD; . "$STATE"; cd "$stand_ins"; export CALLS=$PWD/calls PATH=$PWD/bin
        """
            + script,
        standIns);
    for (Path call : list(calls)) {
      List<String> words = List.of(Files.readString(call).split("\0", -1));
      List<String> args = words.subList(1, words.size() - 1);
      try {
        switch (words.get(0)) {
          case "ordino" -> InProcess.parse(args);
          case "reproduce" -> Reproduce.parse(args);
          case "benchmark" -> BenchmarkLine.parse(args);
          default -> {}
        }
      } catch (RuntimeException e) {
        throw new InputException(String.join(" ", words) + "\n" + e.getMessage());
      }
    }
  }

  private static void recorder(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, RECORDER).toFile().setExecutable(true);
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private void bash(String script, Path start) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("block.sh"), script);
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", file.toString())
            .directory(start.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("STATE", state.toString());
    builder.environment().put("HOME", folder.toString());
    Process shell = builder.start();
    shell.getOutputStream().close();
    if (!shell.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
      List<ProcessHandle> started = shell.descendants().toList();
      shell.destroyForcibly().waitFor();
      started.forEach(ProcessHandle::destroyForcibly);
      throw new InputException(
          "still running after "
              + patience.toSeconds()
              + " s. Give it a marker: see docs/checks.md.");
    }
    if (shell.exitValue() != 0) {
      String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      throw new InputException(
          "status "
              + shell.exitValue()
              + "\n"
              + printed.substring(Math.max(0, printed.length() - 2000)));
    }
  }
}
