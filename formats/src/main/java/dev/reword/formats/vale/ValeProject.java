package dev.reword.formats.vale;

import dev.reword.core.rule.Exclusions;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.formats.reading.CoveredDocuments;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.reading.UnrunRule;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a {@code .vale.ini} with its styles and vocabularies. For one thread. */
final class ValeProject {
  /** Packages put their own settings here. */
  private static final String PACKAGE_SETTINGS = "/.vale-config";

  private final ReadingContext context;
  private final ValeConfig config;
  private final String folder;
  private final ValeVocabulary vocabulary;
  private final Map<String, Fields> definitions = new LinkedHashMap<>();
  private final Set<String> skipped = new HashSet<>();
  private @Nullable String stylesPath;

  ValeProject(ReadingContext context) {
    String identity = context.file().identity().replace('\\', '/');
    this.context = context;
    this.folder = identity.substring(0, identity.lastIndexOf('/') + 1);
    this.config = new ValeConfig(folder, context.platform());
    this.vocabulary = new ValeVocabulary(context);
  }

  RuleSet read() {
    config.read(context.file(), context);
    IniReader.Entry pathEntry = config.first("StylesPath");
    if (pathEntry != null) {
      stylesPath = pathEntry.value().isEmpty() ? "." : pathEntry.value();
      readPackageSettings(stylesPath + PACKAGE_SETTINGS, pathEntry.place());
    }
    RuleSeverity least = config.leastSeverity();
    for (IniReader.Entry entry : config.all("Vocab")) {
      entry.items().forEach(name -> vocabulary.add(name, stylesPathFor(entry, name), entry));
    }
    ValeSections sections = config.sections;
    sections.styles().forEach(this::addStyle);
    sections.switchedOn().forEach(this::addSingleRule);
    context.declareDocuments(new CoveredDocuments(sections::cover, ruleMaterial(), config.types));
    List<Rule> rules = translate(least);
    if (rules.isEmpty()) {
      context.warn(
          FilePosition.of(context.file().name()), "no rule that Reword runs is switched on");
    }
    return RuleSet.ofProse(rules);
  }

  private void readPackageSettings(String path, FilePosition place) {
    RuleFileFetcher.Folder found = context.folder(path);
    for (String name : found == null ? List.<String>of() : found.names()) {
      if (name.endsWith(".ini")) {
        config.read(
            context.open(reference(path + "/" + name, place), ReadingContext::file), context);
      }
    }
  }

  private void addStyle(String style, IniReader.Entry entry) {
    if (style.equals(ValeVocabulary.STYLE)) {
      vocabulary
          .builtInRules(entry.place())
          .forEach((name, fields) -> define(style + "." + name, () -> fields));
      return;
    }
    String path = stylesPathFor(entry, style) + "/" + style;
    RuleFileFetcher.Folder found = context.folder(path);
    if (found == null) {
      throw entry.fault(
          "the style \"" + style + "\" is not in " + stylesPath + "; run \"vale sync\" to get it");
    }
    for (String name : found.names()) {
      if (name.endsWith(".yml") && !name.startsWith(".")) {
        Node file = reference(path + "/" + name, entry.place());
        define(
            style + "." + name.substring(0, name.indexOf('.')),
            () -> context.open(file, opened -> Fields.lenient(opened.file().tree())));
      }
    }
  }

  /** Only the rules that are named run, since no section is based on their style. */
  private void addSingleRule(String id, IniReader.Entry entry) {
    String style = ValeSections.styleOf(id);
    if (!config.sections.styles().containsKey(style) && !isRead(id)) {
      addStyle(style, entry);
    }
    if (!isRead(id) && !style.equals(ValeVocabulary.STYLE)) {
      context.warn(entry.place(), "the style " + style + " has no rule " + id);
    }
  }

  private boolean isRead(String id) {
    return definitions.containsKey(id) || skipped.contains(id);
  }

  private void define(String id, Supplier<Fields> definition) {
    if (config.sections.mayRun(id) && !isRead(id)) {
      unlessFaulty(id, () -> definitions.put(id, definition.get()));
    }
  }

  private List<Rule> translate(RuleSeverity least) {
    Predicate<String> isTrusted = ValeTrust.of(context, definitions.keySet());
    Exclusions exclusions = config.exclusions();
    TermSet accepted = vocabulary.acceptedTerms();
    boolean cutsSentences = definitions.values().stream().anyMatch(ValeProject::readsSentences);
    List<Rule> rules = new ArrayList<>();
    definitions.forEach(
        (id, fields) -> {
          RuleTerms terms =
              new RuleTerms(
                  id,
                  config.sections.levelOf(id),
                  file -> config.sections.runs(id, file),
                  exclusions,
                  accepted,
                  cutsSentences,
                  isTrusted.test(id));
          unlessFaulty(id, () -> rules.addAll(translate(fields, terms, least)));
        });
    return rules;
  }

  private List<Rule> translate(Fields fields, RuleTerms terms, RuleSeverity least) {
    if (ValeRule.severityOf(fields, terms.level()).compareTo(least) < 0) {
      return List.of();
    }
    Node kind = fields.required("extends", node -> node);
    if (ValeKinds.NOT_RUN.contains(kind.text())) {
      context.leaveUnrun(new UnrunRule(terms.id(), kind.text(), kind.place()));
      return List.of();
    }
    return ValeKinds.read(fields, terms, context);
  }

  private void unlessFaulty(String id, Runnable reading) {
    try {
      reading.run();
    } catch (RuleFault fault) {
      skipped.add(id);
      context.warnOfSkipped(fault);
    }
  }

  /** A faulty scope is reported when its rule is translated. */
  private static boolean readsSentences(Fields rule) {
    try {
      return ValeScope.of(rule).namesSentences();
    } catch (RuleFault fault) {
      return false;
    }
  }

  /** Where the styles lie among the documents, only their own folders are left out. */
  private Predicate<String> ruleMaterial() {
    RuleFileFetcher.Folder found = stylesPath == null ? null : context.folder(stylesPath);
    if (found == null) {
      return path -> false;
    }
    String styles = found.identity().replace('\\', '/') + "/";
    List<String> prefixes = new ArrayList<>();
    if (folder.startsWith(styles)) {
      prefixes.addAll(List.of(styles + "config/vocabularies/", styles + "Vocab/"));
      config.sections.styles().keySet().forEach(style -> prefixes.add(styles + style + "/"));
    } else {
      prefixes.add(styles);
    }
    return path -> prefixes.stream().anyMatch((path + "/")::startsWith);
  }

  private String stylesPathFor(IniReader.Entry entry, String wanted) {
    if (stylesPath == null) {
      throw entry.fault(
          "\"" + wanted + "\" cannot be found: give a StylesPath, and run \"vale sync\"");
    }
    return stylesPath;
  }

  private static Node reference(String path, FilePosition place) {
    return new Node.Scalar(path, Node.Style.QUOTED, place);
  }
}
