package org.orthant.ui.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthant.problem.InputException;
import org.orthant.problem.Method;
import org.orthant.problem.Settings;

class SettingFieldTest {
  @ParameterizedTest
  @EnumSource(SettingField.class)
  void whatIsShownReadsBackUnchanged(SettingField field) {
    for (Settings settings :
        List.of(
            Settings.DEFAULT,
            new Settings(Method.AUTO, -7, 4, Double.POSITIVE_INFINITY, OptionalDouble.of(1e-9)))) {
      assertThat(field.apply(settings, field.text(settings))).isEqualTo(settings);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SEED, 1.5, whole number",
    "LARGEST_ORDER, 0, at least 1",
    "TIME_LIMIT, soon, number of seconds",
    "TIME_LIMIT, -1, positive",
    "RANK_TOLERANCE, 2, between 0 and 1",
    "RANK_TOLERANCE, 1/0, such as 1e-6"
  })
  void badTextGetsItsReason(SettingField field, String text, String reason) {
    assertThatThrownBy(() -> field.apply(Settings.DEFAULT, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
