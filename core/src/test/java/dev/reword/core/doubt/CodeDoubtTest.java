package dev.reword.core.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          enable | turn on | Put enable = true in the file. | code
          center | centre | Put text-align: center in the sheet. | code
          color | colour | Write color: red; there. | code
          color | colour | Change its background-color now. | code
          modified | changed | Send the Last-Modified header. | code
          canceling | cancelling | Jobs {/*canceling-jobs*/} | code
          color | colour | Pass --color or call color(3). | code code
          color | colour | Set the color property. | code
          color | colour | color: auto | code
          color | colour | See old/maps/color/red/ there. | code
          color | colour | Pick a size/color/shape. | none
          organized | organised | It is a well-organized desk. | none
          synchronizes | synchronises | It re-synchronizes them. | none
          color | colour | Note: color matters. | none
          color | colour | We chose a color: red. Pick the color(s) -- color helps. | none none none
          color | colour | The color-coded map is old. | none
          additional | extra | Pass the additional argument. | none
          analyze | analyse | Run VACUUM and ANALYZE commands. | code
          analyze | analyse | Now ANALYZE it. | none
          analyze | analyse | Run <code>ANALYZE</code> first.¶Then ANALYZE locks what we analyze. | code code none
          """)
  void doubtsOnlyWhereTheReasonFits(String find, String replace, String text, String doubts) {
    assertThat(new DoubtedRule(find, replace).doubtsIn(text)).isEqualTo(doubts);
  }
}
