package org.ordino;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the members of api/promised.txt, which scripts/check-compatibility also reads. */
class StableApiTest {
  private static final Pattern OWN_TYPE = Pattern.compile("org\\.ordino\\.[\\w.$]+");

  @Test
  void promisedSignaturesNamePromisedTypesOnly() throws IOException, ClassNotFoundException {
    Set<String> promised = promisedTypes();
    List<String> leaks = new ArrayList<>();
    for (String line : lines()) {
      List<String> signatures = signatures(line);
      assertFalse(line.contains("#") && signatures.isEmpty(), line + " does not exist");
      for (String signature : signatures) {
        String withoutName = signature.replaceFirst("[\\w.$]+(\\(|$)", "");
        if (!OWN_TYPE
            .matcher(withoutName)
            .results()
            .map(MatchResult::group)
            .allMatch(promised::contains)) {
          leaks.add(signature);
        }
      }
    }
    assertEquals(List.of(), leaks);
  }

  @Test
  void everyPromisedTypeIsInThePublishedJavadoc() throws IOException {
    String pom = Files.readString(Path.of("pom.xml"));
    List<String> missing = new ArrayList<>();
    for (String type : promisedTypes()) {
      String file = type.replace('.', '/') + ".java";
      String folder = file.replaceFirst("\\w+\\.java", "*.java");
      boolean published = pom.contains("<include>" + file) || pom.contains("<include>" + folder);
      if (!published || !Files.readString(Path.of("src/main/java", file)).contains("\n/**")) {
        missing.add(type);
      }
    }
    assertEquals(List.of(), missing);
  }

  private static List<String> signatures(String line) throws ClassNotFoundException {
    Class<?> type = Class.forName(typeOf(line));
    return Stream.concat(
            Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::toGenericString),
            Arrays.stream(type.getFields()).map(Field::toGenericString))
        .filter(signature -> !line.contains("#") || signature.endsWith(line.replace('#', '.')))
        .toList();
  }

  private static Set<String> promisedTypes() throws IOException {
    return lines().stream().map(StableApiTest::typeOf).collect(Collectors.toSet());
  }

  private static String typeOf(String line) {
    return line.replaceFirst("#.*", "");
  }

  private static List<String> lines() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/api/promised.txt"));
  }
}
