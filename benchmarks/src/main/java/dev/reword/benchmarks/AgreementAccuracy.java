package dev.reword.benchmarks;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import dev.reword.core.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Scores {@code pack:singular-they} against a treebank in the columns that {@link Accuracy}
 * describes. A sentence with he, she or her is right if just the verbs change that the gold
 * subjects call for, and each her becomes their or them as its gold tag says. A sentence that is
 * left as it was counts apart, as held.
 */
final class AgreementAccuracy {
  private static final Set<String> HANDLED =
      Text.wordSet("he she him his her hers himself herself");

  private record Gold(String form, String lemma, String tag, int head, String label) {}

  private AgreementAccuracy() {}

  static void report(Path treebank) throws IOException {
    Rewriter rewriter = Rewriter.of(Rules.pack("singular-they"));
    int all = 0;
    int right = 0;
    int held = 0;
    for (String block : Files.readString(treebank).split("\\R\\R+", -1)) {
      List<Gold> gold =
          block
              .lines()
              .filter(line -> !line.startsWith("# text ="))
              .map(line -> line.split("\t", -1))
              .map(
                  cells ->
                      new Gold(
                          Text.lower(cells[0]),
                          cells[1],
                          cells[3],
                          Integer.parseInt(cells[4]) - 1,
                          cells[5]))
              .toList();
      if (gold.stream().anyMatch(token -> Set.of("he", "she", "her").contains(token.form))) {
        String text = block.lines().findFirst().orElseThrow().substring("# text = ".length());
        String result = rewriter.apply(text, DocumentType.TEXT);
        boolean isRight = Text.lower(result).replaceAll("\\s", "").matches(expected(gold));
        all++;
        if (isRight) {
          right++;
        } else if (result.equals(text)) {
          held++;
          System.out.println("held: " + text);
        } else {
          System.out.println("wrong: " + result);
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d sentences held; %d of the other %d wholly right: %.1f%%%n",
        held,
        all,
        right,
        all - held,
        100.0 * right / (all - held));
  }

  /** A regex for the result without its spaces. */
  private static String expected(List<Gold> gold) {
    Set<Integer> verbs = new HashSet<>();
    for (int i = 0; i < gold.size(); i++) {
      Gold token = gold.get(i);
      if ((token.form.equals("he") || token.form.equals("she"))
          && token.label.startsWith("nsubj")
          && children(gold, i, "conj").isEmpty()) {
        addVerbs(gold, token.head, verbs);
      }
    }
    return IntStream.range(0, gold.size())
        .mapToObj(i -> expected(gold.get(i), verbs.contains(i)))
        .collect(Collectors.joining());
  }

  private static String expected(Gold token, boolean followsPronoun) {
    if (token.form.equals("her")) {
      return token.tag.equals("PRP$") ? "their" : "them";
    }
    if (HANDLED.contains(token.form)) {
      return "the(y|m|ir|irs|mselves)";
    }
    if (!followsPronoun || !(token.tag.equals("VBZ") || token.form.equals("was"))) {
      return Pattern.quote(token.form);
    }
    return switch (token.lemma) {
      case "be" -> token.form.equals("was") ? "were" : "(are|['’]re)";
      case "have" -> "(have|['’]ve)";
      default -> Pattern.quote(token.lemma);
    };
  }

  private static void addVerbs(List<Gold> gold, int predicate, Set<Integer> verbs) {
    // In "the reason is that he is late", both copulas hang on "late".
    int outerCopulas = children(gold, predicate, ".subj:outer").size();
    verbs.add(
        children(gold, predicate, "aux|aux:pass|cop").stream()
            .skip(outerCopulas)
            .findFirst()
            .orElse(predicate));
    children(gold, predicate, "conj").stream()
        .filter(joined -> children(gold, joined, "[nc]subj.*|expl").isEmpty())
        .forEach(joined -> addVerbs(gold, joined, verbs));
  }

  private static List<Integer> children(List<Gold> gold, int head, String labels) {
    return IntStream.range(0, gold.size())
        .filter(i -> gold.get(i).head == head && gold.get(i).label.matches(labels))
        .boxed()
        .toList();
  }
}
