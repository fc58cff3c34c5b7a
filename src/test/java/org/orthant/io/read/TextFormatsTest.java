package org.orthant.io.read;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthant.problem.InputException;

class TextFormatsTest {
  private static final String MUTATIONS = "0123456789 \n\t,;.-+*/^e()[]{}=&\\\"'%#x:<>|?";

  @ParameterizedTest
  @MethodSource("org.orthant.io.read.Sample#all")
  void aSampleGivesItsTensorOrItsRefusal(Sample sample) {
    for (String text :
        List.of(sample.text(), sample.text().stripTrailing().replace("\n", "\r\n"))) {
      if (sample.isRefused()) {
        assertThatThrownBy(() -> Sample.only(Inputs.parse(text)))
            .as(sample.name())
            .isInstanceOf(InputException.class)
            .hasMessageContaining(sample.message());
      } else {
        assertThatCode(
                () ->
                    assertThat(Sample.only(Inputs.parse(text)).tensor()).isEqualTo(sample.tensor()))
            .as(sample.name())
            .doesNotThrowAnyException();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false",
    "windows-1250,false",
    "IBM850,false"
  })
  void everyEncodingGivesTheSameMatrix(String charset, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + "Größe\r\n1,5;-1;0,25\r\n-1;2000;0\r\n0,25;0;3\r\n";
    assertThat(Sample.only(Inputs.read("a.csv", text.getBytes(Charset.forName(charset)))).tensor())
        .isEqualTo(Sample.usual());
  }

  @Test
  void mutatedTextGivesATensorOrARefusal() throws IOException {
    Random random = new Random(1);
    int[] outcomes = new int[2];
    for (Sample sample : Sample.all()) {
      for (int round = 0; round < Integer.getInteger("mutations", 6); round++) {
        String text = mutated(sample.text(), random);
        Throwable thrown = catchThrowable(() -> Inputs.parse(text).forEach(Source::load));
        if (thrown != null) {
          assertThat(thrown).as(text).isInstanceOf(InputException.class);
          assertThat(thrown.getMessage()).as(text).isNotBlank().doesNotContain("Exception");
        }
        outcomes[thrown == null ? 0 : 1]++;
      }
    }
    assertThat(outcomes).doesNotContain(0);
  }

  private static String mutated(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(5)) {
        case 0 -> text.deleteCharAt(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        default -> text.insert(at, MUTATIONS.charAt(random.nextInt(MUTATIONS.length())));
      }
    }
    return text.toString();
  }
}
