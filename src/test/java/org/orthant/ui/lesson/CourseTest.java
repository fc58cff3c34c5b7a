package org.orthant.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthant.ui.help.Prose;

/** Plays every lesson to its end against the real solver. */
class CourseTest {
  private static final Rehearsal REHEARSAL = new Rehearsal();

  static List<String> lessons() {
    return Course.NAMES;
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void everyNumberThatALessonStatesIsWhatTheRunGives(String name) {
    Lesson lesson = LessonReader.read(Course.text(name));
    assertThat(lesson.title()).isEqualTo(Course.title(name));
    for (Lesson.Page page : lesson.pages()) {
      Rehearsal.Script script = REHEARSAL.script(page, () -> false);
      assertThat(script.surprises()).as(page.title()).isEmpty();
      texts(script).forEach(Prose::check);
    }
  }

  private static Stream<String> texts(Rehearsal.Script script) {
    return Stream.concat(
        Stream.of(script.opening().text()),
        Stream.ofNullable(script.quiz())
            .flatMap(
                quiz ->
                    Stream.concat(
                        Stream.of(quiz.prompt(), quiz.answer().text()),
                        quiz.options().stream()
                            .flatMap(option -> Stream.of(option.text(), option.feedback())))));
  }
}
