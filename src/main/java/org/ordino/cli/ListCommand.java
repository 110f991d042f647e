package org.ordino.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordino.strategy.words.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code ordino list}. */
@Command(
    name = "list",
    description = "List the names that a strategy can use, with their parameters and papers.")
final class ListCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Override
  public void run() {
    Objects.requireNonNull(spec).commandLine().getOut().print(Reference.text());
  }
}
