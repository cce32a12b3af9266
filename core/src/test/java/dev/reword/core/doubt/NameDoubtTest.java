package dev.reword.core.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          center | centre | We saw the Kennedy Space Center. | name
          gray | grey | We wrote to Mr. Gray. | name
          labor | labour | Labor Day is early, and the labor is done. | name none
          felicity | happiness | Felicity smiled. | name
          gray | grey | Gray said no. Gray skies cleared. | name none
          gray | grey | We met Dr. Gray.¶Gray had no time. | name name
          her | their | Her Majesty rose. Her English was good. | name none
          salesman | salesperson | Death of a Salesman | name
          center | centre | Center for Art closed. Center of Excellence won. | name name
          problems | issues | Open the Problems tab. | name
          center | centre | # The Kennedy Space Center | name
          center | centre | # Lakeside Art Center¶We toured the Lakeside Art Center today. | name name
          colors | colours | # Changing the Default Colors | none
          colors | colours | Customize Your Colors | none
          center | centre | # Visiting the new Lakeside Center by bus | name
          color | colour | Color matters. Note: Color fades. She said, "Color helps." | none none none
          color | colour | 1. Color the map | none
          color | colour | THE COLOR FADED. | none
          customize | customise | Customize Firefox to your taste. | none
          Asian | Asiatic | It is an Asian species. | none
          github | GitHub | It is on Github now. | none
          prior to | before | Prior to Monday, we rested. | none
          color | colour | "Color and Light in Nature" is the source. | name
          """)
  void doubtsOnlyWhereTheReasonFits(String find, String replace, String text, String doubts) {
    assertThat(new DoubtedRule(find, replace).doubtsIn(text)).isEqualTo(doubts);
  }
}
