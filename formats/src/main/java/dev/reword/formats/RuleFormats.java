package dev.reword.formats;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.codespell.CodespellFormat;
import dev.reword.formats.domwordreplacer.DomWordReplacerFormat;
import dev.reword.formats.foxreplace.FoxReplaceFormat;
import dev.reword.formats.glossary.GlossaryFormat;
import dev.reword.formats.imposters.ImpostersFormat;
import dev.reword.formats.nativerules.NativeFormat;
import dev.reword.formats.nativerules.WordList;
import dev.reword.formats.prh.PrhFormat;
import dev.reword.formats.reading.LexiconDetection;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.replacy.ReplacyFormat;
import dev.reword.formats.tree.Node;
import dev.reword.formats.vale.ValeFormat;
import dev.reword.formats.vale.ValeProjectFormat;
import dev.reword.formats.wordreplacer.WordReplacerFormat;
import dev.reword.formats.wordtextreplace.WordTextReplaceFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The rule formats, and the order in which they are asked to recognise a file. */
public final class RuleFormats {
  private static final RuleFormat CODESPELL = new CodespellFormat();
  private static final Set<String> NOT_RULES =
      Set.of("meta.json", "package.json", "package-lock.json", ReplacyFormat.FORMS_FILE);
  private static final RuleFormat NATIVE = new NativeFormat();
  private static final RuleFormat WORD_TEXT_REPLACE = new WordTextReplaceFormat();
  private static final List<RuleFormat> ALL =
      List.of(
          new ValeProjectFormat(),
          new GlossaryFormat(),
          CODESPELL,
          WORD_TEXT_REPLACE,
          new ValeFormat(),
          new PrhFormat(),
          new FoxReplaceFormat(),
          new WordReplacerFormat(),
          new ImpostersFormat(),
          NATIVE,
          new DomWordReplacerFormat(),
          new ReplacyFormat());

  private RuleFormats() {}

  public static List<String> names() {
    List<String> names = new ArrayList<>();
    ALL.forEach(format -> names.add(format.name()));
    return names;
  }

  /** The names of the settings that any format knows. */
  public static List<String> settings() {
    return Stream.concat(
            ALL.stream().flatMap(format -> format.settings().stream()), Settings.COMMON.stream())
        .toList();
  }

  /**
   * The format with this name, in any case.
   *
   * @throws RewordFault if there is none
   */
  public static RuleFormat named(String name) {
    int index = names().indexOf(Text.lower(name));
    if (index < 0) {
      throw new RewordFault("unknown rule format \"" + name + "\"" + TypoHints.hint(name, names()));
    }
    return ALL.get(index);
  }

  /** An object that no format recognises is a word list, or else Word Text Replace. */
  public static RuleFormat of(RuleFile file) {
    for (RuleFormat format : ALL) {
      if (format.recognises(file)) {
        return format;
      }
    }
    if (isEmptyWordList(file)) {
      return NATIVE;
    }
    if (!(file.tree() instanceof Node.Mapping root)) {
      String problem = file.tree().isNull() ? "the file is empty" : "this is not a rule file";
      throw file.tree().fault(problem + "; a native one starts with \"rules:\"");
    }
    if (LexiconDetection.isLexicon(root)) {
      throw root.fault(
          "this is a lexicon, not a rule file; use it with \"reword generate --lexicon\""
              + (WordList.isFlat(root)
                  ? ", or choose the format word-text-replace if it holds pairs of words"
                  : ""));
    }
    return WordList.isDetectedIn(file) ? NATIVE : WORD_TEXT_REPLACE;
  }

  /** A project file is no word list, and for an empty download the last good copy is to serve. */
  private static boolean isEmptyWordList(RuleFile file) {
    return (file.isYaml() || file.hasExtension("txt"))
        && file.tree().isNull()
        && !file.isProjectFile()
        && !file.name().startsWith("http://")
        && !file.name().startsWith("https://");
  }

  /**
   * Leaves out what a folder holds beside its rules: notes, word lists, and data about the folder.
   */
  static List<RuleFile> ruleFilesAmong(List<RuleFile> files) {
    List<RuleFile> kept = new ArrayList<>(files);
    kept.removeIf(file -> file.hasExtension("txt") && !CODESPELL.recognises(file));
    kept.removeIf(file -> NOT_RULES.contains(file.baseName()));
    kept.removeIf(
        file ->
            file.isJson()
                && file.tree() instanceof Node.Sequence list
                && !list.startsWithMapping());
    return kept;
  }
}
