package dev.reword.formats.vale;

import dev.reword.core.regex.Regex;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The vocabularies of a project, and the built-in style {@code Vale} that is made of them. */
final class ValeVocabulary {
  static final String STYLE = "Vale";

  private final List<Node.Scalar> accepted = new ArrayList<>();
  private final List<Node.Scalar> rejected = new ArrayList<>();
  private final ReadingContext context;

  ValeVocabulary(ReadingContext context) {
    this.context = context;
  }

  /** Adds a vocabulary from its present folder, or else from that of Vale 2. */
  void add(String name, String stylesPath, IniReader.Entry entry) {
    for (String parent : List.of("/config/vocabularies/", "/Vocab/")) {
      String folder = stylesPath + parent + name;
      RuleFileFetcher.Folder found = context.folder(folder);
      if (found != null) {
        addTerms(folder, found.names(), "accept.txt", accepted, entry.place());
        addTerms(folder, found.names(), "reject.txt", rejected, entry.place());
        return;
      }
    }
    throw entry.fault(
        "there is no vocabulary \""
            + name
            + "\" in "
            + stylesPath
            + "/config/vocabularies; if it comes from a package, run \"vale sync\"");
  }

  TermSet acceptedTerms() {
    return TermSet.of(accepted, TermSet.EMPTY, context.platform());
  }

  /** The rules of the style by their names, as the files of another style would have them. */
  Map<String, Fields> builtInRules(FilePosition place) {
    Map<String, Fields> rules = new LinkedHashMap<>();
    if (!accepted.isEmpty()) {
      Map<String, String> keys = Map.of("ignorecase", "true", "vocab", "false");
      rules.put(
          "Terms", rule("substitution", "Use '%s' instead of '%s'.", keys, "swap", swaps(place)));
    }
    if (!rejected.isEmpty()) {
      Node tokens = new Node.Sequence(List.copyOf(rejected), rejected.get(0).place());
      rules.put("Avoid", rule("existence", "Avoid using '%s'.", Map.of(), "tokens", tokens));
    }
    Map<String, String> keys = Map.of("ignorecase", "true", "alpha", "true");
    Node token = new Node.Scalar("[^\\s.!?]+", Node.Style.QUOTED, place);
    rules.put("Repetition", rule("repetition", "'%s' is repeated!", keys, "tokens", token));
    rules.put("Spelling", rule("spelling", "", Map.of(), "tokens", token));
    return rules;
  }

  /** Of terms that differ only in capitals, each is right, so a wrong one leaves a choice. */
  private Node swaps(FilePosition place) {
    Map<String, List<Node.Scalar>> spellings = new LinkedHashMap<>();
    for (Node.Scalar term : accepted) {
      List<Node.Scalar> alike =
          spellings.computeIfAbsent(Text.lower(term.value()), key -> new ArrayList<>());
      if (alike.stream().noneMatch(other -> other.value().equals(term.value()))) {
        alike.add(term);
      }
    }
    List<Node.Entry> swaps = new ArrayList<>();
    for (List<Node.Scalar> alike : spellings.values()) {
      Node.Scalar first = alike.get(0);
      swaps.add(
          new Node.Entry(
              first.value(), new Node.Sequence(List.copyOf(alike), first.place()), first.place()));
    }
    return new Node.Mapping(swaps, place);
  }

  private static Fields rule(
      String kind, String message, Map<String, String> flags, String key, Node value) {
    Map<String, String> texts = new LinkedHashMap<>(flags);
    texts.putAll(Map.of("extends", kind, "message", message, "level", "error"));
    List<Node.Entry> entries = new ArrayList<>(Node.Mapping.of(texts, value.place()).entries());
    entries.add(new Node.Entry(key, value, value.place()));
    return new Fields(new Node.Mapping(entries, value.place()));
  }

  private void addTerms(
      String folder, List<String> files, String name, List<Node.Scalar> terms, FilePosition place) {
    if (!files.contains(name)) {
      return;
    }
    Node reference = new Node.Scalar(folder + "/" + name, Node.Style.QUOTED, place);
    RuleFile file = context.open(reference, ReadingContext::file);
    Lines lines = new Lines(file.text());
    for (int number = 1; number <= lines.count(); number++) {
      String line = Text.trim(lines.span(number).of(file.text()));
      if (!line.isEmpty() && !line.equals("#") && !line.startsWith("# ")) {
        FilePosition position = new FilePosition(file.name(), number, 1);
        terms.add(new Node.Scalar(asPattern(line, position), Node.Style.QUOTED, position));
      }
    }
  }

  /** People write "C++" into these lists, which is no regex. */
  private String asPattern(String line, FilePosition place) {
    if (Text.all(line, c -> Characters.isLetterOrDigit(c) || " -'".indexOf(c) >= 0)) {
      return line;
    }
    try {
      return new ValePatterns(context.platform(), false, false).compile(line, place).source();
    } catch (RuleFault noRegex) {
      return Regex.quote(line);
    }
  }
}
