package dev.reword.benchmarks.compare;

import dev.reword.Generator;
import dev.reword.benchmarks.measure.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** The inputs of all rows, in one folder. What is not given is generated. */
record BenchmarkInputs(Path folder) {
  static final String NOVEL = "novel.txt";
  static final String PAGE = "page.html";
  static final String BOOK = "book";
  static final String DICTIONARY = "dictionary.json";
  static final String IMPOSTERS = "imposters.json";
  static final String GROUPS = "word-text-replace.jsonc";

  private static final int CHAPTERS = 100;

  /** Takes paths by the names {@code novel, page, book, dictionary, imposters, groups}. */
  static BenchmarkInputs prepare(Path folder, Map<String, String> given) throws IOException {
    BenchmarkInputs inputs = new BenchmarkInputs(folder);
    String novel = inputs.put(NOVEL, given.get("novel"), prose());
    inputs.put(PAGE, given.get("page"), "<p>" + novel.replace("\n\n", "</p>\n<p>"));
    List<String> phrases = inputs.corpus().phrases(100);
    inputs.put(DICTIONARY, given.get("dictionary"), RuleTexts.dictionary(phrases));
    inputs.put(IMPOSTERS, given.get("imposters"), RuleTexts.imposters(phrases));
    inputs.put(GROUPS, given.get("groups"), RuleTexts.groups(phrases));
    List<String> chapters = new ArrayList<>();
    if (given.containsKey("book")) {
      for (Path file : filesIn(Path.of(given.get("book")))) {
        chapters.add(Files.readString(file));
      }
    } else {
      int length = novel.length() / CHAPTERS;
      for (int i = 0; i < CHAPTERS; i++) {
        chapters.add("# Chapter\n\n" + novel.substring(i * length, (i + 1) * length));
      }
    }
    for (int i = 0; i < chapters.size(); i++) {
      inputs.write(BOOK + "/" + (1000 + i) + ".md", chapters.get(i));
    }
    return inputs;
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** Writes a file, and returns its path. */
  String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  String path(String name) {
    return folder.resolve(name).toString();
  }

  Corpus corpus() throws IOException {
    return new Corpus(path(NOVEL));
  }

  String bookText() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path chapter : filesIn(folder.resolve(BOOK))) {
      text.append(Files.readString(chapter));
    }
    return text.toString();
  }

  /** A folder with so many copies of the book. */
  String books(long copies) throws IOException {
    String name = "books-" + copies;
    for (Path chapter : filesIn(folder.resolve(BOOK))) {
      for (int copy = 0; copy < copies; copy++) {
        write(name + "/" + copy + "/" + chapter.getFileName(), Files.readString(chapter));
      }
    }
    return path(name);
  }

  /** The texts of the page's body that are not blank. */
  List<String> textNodes() throws IOException {
    return Jsoup.parse(read(PAGE))
        .body()
        .nodeStream(TextNode.class)
        .filter(node -> !node.isBlank())
        .map(TextNode::getWholeText)
        .toList();
  }

  private String put(String name, @Nullable String given, String generated) throws IOException {
    String text = given == null ? generated : Files.readString(Path.of(given));
    write(name, text);
    return text;
  }

  private static List<Path> filesIn(Path book) throws IOException {
    try (Stream<Path> files = Files.list(book)) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  /** English for the rows that tag, and made-up words for those that need a wide vocabulary. */
  private static String prose() throws IOException {
    List<String> sentences = new ArrayList<>();
    Generator.builder().seed(1).build().sentences(10_000, sentences::add);
    return String.join("\n\n", sentences) + "\n\n" + new Corpus("").text(300_000);
  }
}
