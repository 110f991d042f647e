package org.ordino.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.generator.Generator;
import org.ordino.generator.Recipe;
import org.ordino.generator.Split;
import org.ordino.io.AtomicFile;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ordino generate}: writes the instances of a model or of a recipe. */
@Command(
    name = "generate",
    description = "Write random or structured instances as XCSP3 files.",
    sortOptions = false,
    customSynopsis = {
      "ordino generate MODEL PARAMETERS [--count N] [--seed S] --out DIR",
      "       ordino generate --set RECIPE --split SPLIT --out DIR"
    },
    footer = {
      "",
      "A parameter may be a range, such as 0.2..0.3, which is drawn per instance.",
      "  ordino generate b -n 30 -d 8 --constraints 131 --tightness 0.34 --out b30",
      "  ordino generate jobshop --jobs 15 --machines 15 --count 20 --out shops",
      "  ordino generate --set training-sets/frb30.json --split test --out frb30"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class GenerateCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "MODEL", description = Generator.MODELS + ".")
  @Nullable String model;

  @Mixin GeneratorOptions parameters;
  @Mixin SizeOptions sizes;

  @Option(names = "--set", paramLabel = "RECIPE", description = "A recipe, in place of a model.")
  @Nullable Path set;

  @Option(
      names = "--split",
      paramLabel = "SPLIT",
      description = "The recipe's train, validation or test split.")
  @Nullable Split split;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Instances to write. Default: 1, or the rest of the split.")
  @Nullable Integer count;

  @Option(
      names = "--first",
      paramLabel = "I",
      description = "The number of the first instance. Default: 0.")
  int first;

  @Option(names = "--seed", paramLabel = "S", description = "Default: 0.")
  @Nullable Long seed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write to. It is made if need be.")
  Path out;

  @Override
  public void run() {
    if (set != null) {
      writeRecipe(set);
    } else if (model != null) {
      writeModel(model);
    } else {
      throw new InputException("name a model (" + Generator.MODELS + "), or a recipe with --set.");
    }
  }

  private Map<String, String> given() {
    Map<String, String> given = new HashMap<>(parameters.given());
    given.putAll(sizes.given());
    return given;
  }

  private void writeModel(String name) {
    if (split != null) {
      throw new InputException("only a recipe has splits. Leave out --split, or use --set.");
    }
    Generator generator = Generator.of(name, given());
    long chosenSeed = Objects.requireNonNullElse(seed, 0L);
    write(
        Objects.requireNonNullElse(count, 1),
        i -> generator.instanceName(chosenSeed, i),
        i -> generator.note(chosenSeed, i),
        i -> generator.instance(chosenSeed, i));
  }

  private void writeRecipe(Path file) {
    if (model != null || seed != null || !given().isEmpty()) {
      throw new InputException(
          "a recipe fixes its models, parameters and seed. Leave those out, or edit a copy of it.");
    }
    Recipe recipe = Recipe.read(file);
    Split chosen = split;
    if (chosen == null) {
      throw new InputException("--set needs --split train, validation or test.");
    }
    if (count == null && first >= recipe.count(chosen)) {
      throw new InputException(
          "--first "
              + first
              + " is past the split's "
              + recipe.count(chosen)
              + " instances, which count from 0. Add --count to make further ones.");
    }
    write(
        Objects.requireNonNullElse(count, recipe.count(chosen) - first),
        i -> recipe.instanceName(chosen, i),
        i -> recipe.note(chosen, i),
        i -> recipe.instance(chosen, i));
  }

  private void write(
      int total,
      IntFunction<String> names,
      IntFunction<String> notes,
      IntFunction<Problem> problems) {
    int lastFirst = Integer.MAX_VALUE - Generator.MAX_COUNT;
    if (first < 0 || first > lastFirst) {
      throw new InputException("--first is " + first + ": it must be from 0 to " + lastFirst + ".");
    }
    if (total < 1 || total > Generator.MAX_COUNT) {
      throw new InputException(
          "--count is " + total + ": it must be from 1 to " + Generator.MAX_COUNT + ".");
    }
    IntFunction<Path> files = i -> out.resolve(names.apply(i) + ".xml");
    // Whatever can be refused is refused before the first file is touched.
    AtomicFile.checkWritable(files.apply(first));
    for (int i = first; i < first + total; i++) {
      ExistingInstance.refuseIfDifferent(files.apply(i), notes.apply(i));
    }
    for (int i = first; i < first + total; i++) {
      Problem problem = problems.apply(i);
      String note = notes.apply(i);
      AtomicFile.write(files.apply(i), text -> Xcsp3Writer.write(problem, note, text));
    }
    spec.commandLine()
        .getOut()
        .println("Wrote " + (total == 1 ? files.apply(first) : total + " instances to " + out));
  }
}
