import java.nio.file.Files;
import java.nio.file.Path;
import org.languagetool.JLanguageTool;
import org.languagetool.Languages;
import org.languagetool.rules.Rule;

/**
 * Takes a text file and verbs between commas, and checks the text with one inflected rule for each
 * and no other. Prints the matches, the seconds of the fastest round, and the peak memory in KB.
 */
public final class LanguageToolPeer {
  private static final String RULE =
      """
      <rule id="OWN_%1$s" name="%1$s">
        <pattern><token inflected="yes" postag="V.*" postag_regexp="yes">%1$s</token></pattern>
        <message>Use <suggestion><match no="1" postag="(V.*)" postag_regexp="yes"
          postag_replace="$1">alter</match></suggestion></message>
        <example correction="alter">They <marker>%1$s</marker>.</example>
      </rule>
      """;

  public static void main(String[] args) throws Exception {
    JLanguageTool tool = new JLanguageTool(Languages.getLanguageForShortCode("en-US"));
    tool.disableRules(tool.getAllRules().stream().map(Rule::getId).toList());
    StringBuilder xml = new StringBuilder("<rules lang='en'><category id='OWN' name='Own'>");
    for (String verb : args[1].split(",")) {
      xml.append(RULE.formatted(verb));
    }
    Path rules = Files.writeString(Path.of("target/rules.xml"), xml + "</category></rules>");
    tool.loadPatternRules(rules.toString()).forEach(tool::addRule);

    String text = Files.readString(Path.of(args[0]));
    long fastest = Long.MAX_VALUE;
    int matches = 0;
    for (int round = 0; round < 2; round++) {
      long start = System.nanoTime();
      matches = tool.check(text).size();
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    String status = Files.readString(Path.of("/proc/self/status"));
    String peak = status.replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1");
    System.out.println(matches + " " + fastest / 1e9 + " " + peak);
  }
}
