package org.orthant.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TermsTest {
  @Test
  void everyDefinitionTypesetsAndLinksToTermsThatExist() {
    assertThat(Terms.search(""))
        .hasSizeGreaterThan(30)
        .allSatisfy(term -> Prose.check(term.definition()));
  }

  @Test
  void noNameLeadsToTwoEntries() {
    Terms.search("")
        .forEach(
            term ->
                term.names().forEach(name -> assertThat(Terms.get(name)).as(name).isSameAs(term)));
  }

  @Test
  void aSearchPutsNamesBeforeMentions() {
    assertThat(Terms.search("witness"))
        .extracting(Terms.Term::name)
        .startsWith("Witness")
        .contains("Margin");
    assertThat(Terms.get("ATOMS").name()).isEqualTo("Atom");
  }
}
