package org.ordino.benchmark.families;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.ordino.problem.InputException;

/** Fixed copies of the two builds, laid out as unpacked archives, so that no launcher rebuilds. */
record Builds(Path root, Path out) {
  static final String RELEASE = "1cc8d11";

  private static final List<String> SCRIPTS = List.of("ordino", "common.sh", "start-up-sample.xml");

  Path current() {
    return launcher(out.resolve("builds/default"));
  }

  Path released() {
    return launcher(out.resolve("builds/released"));
  }

  /** Leaves a copy that is already there as it is. */
  void copy(Optional<Path> releasedCheckout) throws IOException, InterruptedException {
    if (!Files.exists(jar(out.resolve("builds/default")))) {
      copy(root, out.resolve("builds/default"));
    }
    if (!Files.exists(jar(out.resolve("builds/released")))) {
      Path checkout = releasedCheckout.isPresent() ? releasedCheckout.get() : checkOutRelease();
      if (!Files.isExecutable(launcher(checkout))) {
        throw new InputException(checkout + ": has no scripts/ordino. Check --released.");
      }
      run(launcher(checkout).toString(), "--version");
      copy(checkout, out.resolve("builds/released"));
    }
  }

  private Path checkOutRelease() throws IOException, InterruptedException {
    Path checkout = Files.createDirectories(root.resolve("target/released-" + RELEASE));
    if (!Files.exists(checkout.resolve("target/ordino.jar"))) {
      String archive = checkout.resolve("sources.tar").toString();
      run("git", "-C", root.toString(), "archive", "-o", archive, RELEASE);
      run("tar", "-xf", archive, "-C", checkout.toString());
    }
    return checkout;
  }

  private static void copy(Path from, Path to) throws IOException, InterruptedException {
    Files.createDirectories(to.resolve("scripts"));
    Files.createDirectories(to.resolve("lib"));
    for (String script : SCRIPTS) {
      Files.copy(
          from.resolve("scripts").resolve(script),
          to.resolve("scripts").resolve(script),
          StandardCopyOption.REPLACE_EXISTING,
          StandardCopyOption.COPY_ATTRIBUTES);
    }
    Path built =
        Files.exists(from.resolve("pom.xml")) ? from.resolve("target/ordino.jar") : jar(from);
    Path partial = to.resolve("lib/partial");
    Files.copy(built, partial, StandardCopyOption.REPLACE_EXISTING);
    Files.move(partial, jar(to), StandardCopyOption.ATOMIC_MOVE);
    // Its first start writes the class-data archive, which no timed run should pay for.
    run(launcher(to).toString(), "--version");
  }

  private static void run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new InputException(String.join(" ", command) + " failed. Its output is above.");
    }
  }

  private static Path launcher(Path build) {
    return build.resolve("scripts/ordino");
  }

  private static Path jar(Path build) {
    return build.resolve("lib/ordino.jar");
  }
}
