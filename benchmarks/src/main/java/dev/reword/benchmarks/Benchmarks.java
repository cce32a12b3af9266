package dev.reword.benchmarks;

import dev.reword.benchmarks.compare.Comparison;
import dev.reword.benchmarks.sites.SiteCheck;
import dev.reword.benchmarks.vale.ValeCheck;
import java.nio.file.Path;
import java.util.List;

/** Chooses a measurement by name. */
public final class Benchmarks {
  private static final String USAGE =
      """
      usage: benchmarks/run compare [NAME=VALUE...]
             benchmarks/run chain [TEXT_FILE]
             benchmarks/run patterns [TEXT_FILE]
             benchmarks/run generate
             benchmarks/run page [HTML_FILE]
             benchmarks/run page-grammar [HTML_FILE]
             benchmarks/run read [TEXT_FILE]
             benchmarks/run recheck [TEXT_FILE]
             benchmarks/run quickfix [TEXT_FILE]
             benchmarks/run spark [TEXT_FILE]
             benchmarks/run sites [DIALECT...] [NAME=VALUE...]
             benchmarks/run vale [STYLE...] [md|rst|adoc...] [NAME=VALUE...]
             benchmarks/run learn BOOK...
             benchmarks/run fuzz SECONDS [TARGET...]
             benchmarks/run signals [COUNT]
             benchmarks/run accuracy TREEBANK_TSV
             benchmarks/run sample applied|held COUNT SEED FOLDER RULES...
      """;

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    String name = args.length > 0 ? args[0] : "";
    String input = args.length > 1 ? args[1] : "";
    if (name.equals("compare")) {
      System.exit(Comparison.report(List.of(args).subList(1, args.length)) ? 0 : 1);
    } else if (name.equals("sites")) {
      System.exit(SiteCheck.report(List.of(args).subList(1, args.length)) ? 0 : 1);
    } else if (name.equals("vale")) {
      System.exit(ValeCheck.report(List.of(args).subList(1, args.length)) ? 0 : 1);
    } else if (name.equals("learn") && !input.isEmpty()) {
      System.exit(LearningCheck.report(List.of(args).subList(1, args.length)) ? 0 : 1);
    } else if (name.equals("signals")) {
      System.exit(SignalCheck.report(input.isEmpty() ? 1000 : Integer.parseInt(input)) ? 0 : 1);
    } else if (name.equals("chain")) {
      ChainBenchmark.report(input);
    } else if (name.equals("patterns")) {
      PatternBenchmark.report(input);
    } else if (name.equals("generate")) {
      GeneratorBenchmark.report();
    } else if (name.equals("page")) {
      PageBenchmark.report(input);
    } else if (name.equals("page-grammar")) {
      GrammarPageBenchmark.report(input);
    } else if (name.equals("read")) {
      ReadingBenchmark.report(input);
    } else if (name.equals("recheck")) {
      RecheckBenchmark.report(input);
    } else if (name.equals("quickfix")) {
      QuickFixBenchmark.report(input);
    } else if (name.equals("spark")) {
      SparkBenchmark.report(input);
    } else if (name.equals("fuzz") && !input.isEmpty()) {
      System.exit(
          Fuzzing.report(Integer.parseInt(input), List.of(args).subList(2, args.length)) ? 0 : 1);
    } else if (name.equals("accuracy") && !input.isEmpty()) {
      Accuracy.report(Path.of(input));
      AgreementAccuracy.report(Path.of(input));
      EditAccuracy.report(Path.of(input));
    } else if (name.equals("sample") && args.length > 5) {
      EditSample.print(
          input.equals("held"),
          Integer.parseInt(args[2]),
          Long.parseLong(args[3]),
          Path.of(args[4]),
          List.of(args).subList(5, args.length));
    } else {
      System.err.print(USAGE);
      System.exit(2);
    }
  }
}
