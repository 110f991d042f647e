package org.ordino.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.ordino.format.InstanceFiles;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.problem.Problem;

/**
 * One instance of a family.
 *
 * @param file plain XCSP3, so that no solver's time includes unpacking or another format
 */
record Sample(String family, String name, Path file, boolean optimises, boolean maximises) {
  private static final Pattern XCSP3 = Pattern.compile("format\\s*=\\s*[\"']XCSP3");

  static Sample copy(String family, Path original, Path scratch) throws IOException {
    String name = original.getFileName().toString();
    String text = InstanceFiles.text(original);
    // The copy is UTF-8, whatever the original declares.
    return XCSP3.matcher(text).find()
        ? write(family, name, text.replaceFirst("^\\s*<\\?xml[^>]*\\?>", ""), scratch)
        : write(family, name, InstanceFiles.read(original), scratch);
  }

  static Sample write(String family, String name, Problem problem, Path scratch)
      throws IOException {
    StringBuilder text = new StringBuilder();
    Xcsp3Writer.write(problem, "", text);
    return write(family, name, text.toString(), scratch);
  }

  static Sample write(String family, String name, String xcsp3, Path scratch) throws IOException {
    Path file = Files.writeString(Files.createTempFile(scratch, "instance", ".xml"), xcsp3);
    boolean maximises = xcsp3.contains("<maximize");
    return new Sample(family, name, file, maximises || xcsp3.contains("<minimize"), maximises);
  }
}
