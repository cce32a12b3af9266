package dev.reword.project;

import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.docx.Docx;
import dev.reword.documents.encoding.Encodings;
import dev.reword.formats.reading.RuleFile;
import dev.reword.io.InputFiles;
import dev.reword.learning.edits.TextVersions;
import dev.reword.learning.rules.LearningResult;
import dev.reword.learning.rules.PatternLearner;
import dev.reword.learning.rules.RuleLearner;
import dev.reword.learning.sources.DiffReader;
import dev.reword.learning.sources.TrackedChanges;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a user gives to learn from: two files, two folders, or one diff, Word document or replaCy
 * file. No name, or {@code -}, is a diff on standard input.
 *
 * @param leastCount the least support for a rule
 */
public record LearningRequest(DocumentRequest documents, int leastCount) {
  private static final int LIMIT_IN_MEGABYTES = 256;

  public LearningRequest {
    if (leastCount < 1) {
      throw new RewordFault("the least count for a rule is 1, not " + leastCount);
    }
  }

  public LearningResult learn() {
    List<String> names = documents.names();
    if (names.size() > 2) {
      throw new RewordFault(
          "give two files or two folders, the old one first, or else one diff, DOCX or replaCy file");
    }
    if (names.size() == 2) {
      return RuleLearner.learn(versionsIn(names.get(0), names.get(1)), leastCount);
    }
    String name = names.isEmpty() ? "-" : names.get(0);
    if (name.equals("-")) {
      return fromDiff("standard input", readInput());
    }
    byte[] bytes = naming(name, () -> read(name));
    if (DocumentFormat.ofFileName(name) == DocumentFormat.DOCX) {
      return RuleLearner.learn(
          List.of(naming(name, () -> TrackedChanges.in(Docx.open(bytes, false)))), leastCount);
    }
    RuleFile file = new RuleFile(name, name, decode(bytes));
    if (isOfTestSentences()) {
      return PatternLearner.learn(file, documents.listener()::warn);
    }
    if (DocumentFormat.ofFileName(name) != null && !file.hasExtension("txt")) {
      throw new RewordFault(name + ": one version teaches nothing; name the old and the new one");
    }
    return fromDiff(name, file.text());
  }

  /** Whether it names a replaCy file, which has no edits. */
  public boolean isOfTestSentences() {
    return documents.names().size() == 1 && new RuleFile(documents.names().get(0), "", "").isJson();
  }

  /** Learns from the text of a diff. */
  public LearningResult fromDiff(String name, String diff) {
    return RuleLearner.learn(DiffReader.read(name, diff, this::typeOf), leastCount);
  }

  private @Nullable DocumentFormat typeOf(String path) {
    if (documents.type() != null) {
      return DocumentFormat.valueOf(documents.type());
    }
    try {
      return NonProseFiles.isWellKnown(Path.of(path)) ? null : DocumentFormat.ofFileName(path);
    } catch (InvalidPathException noPath) {
      return DocumentFormat.ofFileName(path);
    }
  }

  private List<TextVersions> versionsIn(String old, String edited) {
    for (String name : List.of(old, edited)) {
      if (!Files.exists(documents.resolve(name))) {
        throw new RewordFault(name + ": there is no such file or folder");
      }
    }
    if (Files.isDirectory(documents.resolve(old)) != Files.isDirectory(documents.resolve(edited))) {
      throw new RewordFault("give two files or two folders, not one of each");
    }
    Map<Path, List<String>> before = paragraphsIn(old);
    Map<Path, List<String>> after = paragraphsIn(edited);
    List<TextVersions> versions = new ArrayList<>();
    before.forEach(
        (path, paragraphs) -> {
          if (after.containsKey(path)) {
            versions.add(new TextVersions(paragraphs, after.get(path)));
          }
        });
    if (versions.isEmpty()) {
      throw new RewordFault(
          old
              + " and "
              + edited
              + " share no document: files are paired by their paths within the two folders");
    }
    return versions;
  }

  /** By the path from a folder; a file that is named itself has the empty one. */
  private Map<Path, List<String>> paragraphsIn(String name) {
    DocumentRequest one =
        new DocumentRequest(
            documents.folder(),
            List.of(name),
            documents.standardInput(),
            documents.type(),
            documents.encoding(),
            0,
            documents.listener());
    Path top = documents.resolve(name).normalize();
    Map<Path, List<String>> paragraphs = new TreeMap<>();
    DocumentSet found = DocumentSet.namedOrInput(one, ProjectRules.none());
    found.forEachPart(
        false,
        part -> {
          List<String> own = TextVersions.paragraphsOf(part.text(), part.reader());
          Path path = top.relativize(part.source().file().normalize());
          return () -> paragraphs.computeIfAbsent(path, key -> new ArrayList<>()).addAll(own);
        });
    if (found.hasFailed()) {
      throw new RewordFault("nothing was learnt, since not all of " + name + " could be read");
    }
    return paragraphs;
  }

  private byte[] read(String name) {
    if (Files.isDirectory(documents.resolve(name))) {
      throw new RewordFault("one version teaches nothing; name the old and the new folder");
    }
    return InputFiles.read(documents.resolve(name), LIMIT_IN_MEGABYTES);
  }

  private String readInput() {
    try {
      return decode(InputFiles.read(documents.standardInput(), LIMIT_IN_MEGABYTES));
    } catch (IOException e) {
      throw new RewordFault("standard input: " + InputFiles.causeOf(e));
    }
  }

  private String decode(byte[] bytes) {
    return Encodings.detect(bytes, documents.charset()).decode(bytes);
  }

  private static <T> T naming(String name, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RewordFault fault) {
      throw new RewordFault(name + ": " + fault.getMessage());
    }
  }
}
