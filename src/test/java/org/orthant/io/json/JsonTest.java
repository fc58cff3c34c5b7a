package org.orthant.io.json;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Polynomial;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.gallery.Gallery;
import org.orthant.io.Resources;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.Certificate;
import org.orthant.problem.ConeElement;
import org.orthant.problem.DualPoint;
import org.orthant.problem.InputException;
import org.orthant.problem.Method;
import org.orthant.problem.OrderSummary;
import org.orthant.problem.PrimalPoint;
import org.orthant.problem.Problem;
import org.orthant.problem.Proof;
import org.orthant.problem.Result;
import org.orthant.problem.Settings;
import org.orthant.problem.Task;
import org.orthant.problem.Verdict;
import org.orthant.proof.EvidenceCheck;

class JsonTest {
  private static final SymmetricTensor TENSOR = SymmetricTensor.parse(2, 2, "64/3 -0.125 1e40");
  private static final Problem PROBLEM = new Problem.Membership(TENSOR);
  private static final List<BigFraction> POINT =
      List.of(BigFraction.of(1, 3), BigFraction.of(-2, -3));
  private static final List<Atom> ATOMS = List.of(Atom.of(1e-300, 0.1, 0.9));
  private static final Certificate CERTIFICATE =
      new Certificate(
          Polynomial.one(2),
          List.of(new Certificate.Term(Polynomial.variable(2, 1), Polynomial.linear(POINT))));

  static Stream<Answer> answers() {
    List<Atom> exact =
        List.of(new Atom(BigFraction.of(BigInteger.ONE, BigInteger.TEN.pow(500)), POINT));
    PrimalPoint primal = new PrimalPoint(POINT, ConeElement.completelyPositive(TENSOR, ATOMS));
    DualPoint dual =
        new DualPoint(
            ConeElement.copositive(TENSOR, CERTIFICATE, Rationals.of(1e-9)), List.of(POINT));
    return Stream.of(
        new Answer.Decomposition(ATOMS, null, 2e-16, 1),
        new Answer.Decomposition(ATOMS, exact, 0, 2),
        new Answer.Decomposition(exact, exact, 0, 0),
        new Answer.Decomposition(List.of(), List.of(), 0, 0),
        new Answer.Separation(TENSOR, CERTIFICATE, 0.1 + 0.2, "a \"Horn\" matrix"),
        new Answer.Copositive(null, BigFraction.ZERO, false, List.of(POINT)),
        new Answer.Copositive(CERTIFICATE, Rationals.of(1e-9), null, List.of()),
        new Answer.NegativePoint(POINT),
        new Answer.Optimum(-Math.PI, primal, dual, new Bounds(-4, -3)),
        new Answer.Infeasible(dual, Proof.EXACT),
        new Answer.Unbounded(primal, new PrimalPoint(POINT, dual.element())),
        new Answer.Undecided("Stopped.", new Bounds(Double.NEGATIVE_INFINITY, 1)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("answers")
  void everyFieldOfAResultRoundTrips(Answer answer) {
    List<OrderSummary> orders =
        List.of(
            new OrderSummary(
                2,
                OrderSummary.Status.INFEASIBLE,
                OptionalDouble.empty(),
                List.of(),
                OptionalInt.empty(),
                0),
            new OrderSummary(
                3,
                OrderSummary.Status.OPTIMAL,
                OptionalDouble.of(1 / 3.0),
                List.of(1, 2, 2),
                OptionalInt.of(2),
                0.25));
    Result result = new Result(PROBLEM, answer, orders, List.of("⟨A, X⟩"), 1.5);
    assertThat(Json.read(Json.write(result)).result()).isEqualTo(result);
  }

  @Test
  void everyProblemOfTheGalleryRoundTrips() {
    assertThat(Gallery.all())
        .allSatisfy(
            example ->
                assertThat(Json.read(Json.write(example.problem())).problem())
                    .isEqualTo(example.problem()));
  }

  @Test
  void aDocumentKeepsAnySettingsAndAnyText(@TempDir Path folder) throws IOException {
    Settings settings =
        new Settings(
            Method.CLASSICAL, Long.MIN_VALUE, 3, Double.POSITIVE_INFINITY, OptionalDouble.of(1e-6));
    Document document = new Document(PROBLEM, "007", "Größe\n\t\"𝔸\" \\ \0", settings, null);
    Json.save(document, folder.resolve("a.orthant"));
    assertThat(Json.read(Files.readString(folder.resolve("a.orthant"), StandardCharsets.US_ASCII)))
        .isEqualTo(document);
  }

  @Test
  void exactValuesAreStringsAndNumericalOnesAreNumbers() {
    String json =
        Json.write(
            new Result(
                PROBLEM,
                new Answer.Decomposition(List.of(Atom.of(2.5, 0.1, 0.9)), null, 0, 0),
                List.of(),
                List.of(),
                0));
    assertThat(json)
        .contains(
            "[\"64/3\", \"-1/8\", \"1" + "0".repeat(40) + "\"]",
            "{\"weight\": 2.5, \"point\": [0.1, 0.9]}");
  }

  @Test
  void numbersAreReadExactlyAsWritten() {
    assertThat(
            Json.read(
                    "{\"n\": 2, \"d\": 2, \"entries\": [0.1, 1.00000000000000000000001, \"1e-8\"]}")
                .problem())
        .isEqualTo(
            new Problem.Membership(
                SymmetricTensor.parse(2, 2, "1/10 1.00000000000000000000001 1/100000000")));
  }

  /** A file of each format and version: they must open for ever. */
  @ParameterizedTest
  @CsvSource({
    "problem-1.json,OPTIMIZE,",
    "result-1.json,CP,NOT_CP",
    "document-1.orthant,COMPLETE,OPTIMAL"
  })
  void filesOfEveryVersionStillOpen(String name, Task task, Verdict verdict) {
    Document document = Json.read(Resources.text(JsonTest.class, name));
    assertThat(document.problem().task()).isEqualTo(task);
    assertThat(
            Optional.ofNullable(document.result())
                .filter(result -> EvidenceCheck.check(result, () -> {}).accepted())
                .map(Result::verdict))
        .isEqualTo(Optional.ofNullable(verdict));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'format': 'orthant-document/2', 'anything': 1}|newer version",
        "{'format': 'orthant-document/1', 'problem': {'format': 'orthant-problem/2'}}|newer version",
        "{'format': 'csv'}|names no format",
        "{'task': 'cp', 'tensor': {'n': 2, 'd': 2, 'entries': [1, 2, 2, 3]}}|tensor.entries has length 4",
        "{'tensor': {'n': 1, 'd': 2, 'entries': ['one']}}|tensor.entries[0] holds",
        "{'tensor': {'n': 1.5, 'd': 2, 'entries': [1]}}|tensor.n must be a whole number",
        "{'task': 'cp', 'task': 'nearest'}|Duplicate",
        "{'task': 'optimize', 'constraint': []}|side constraints go in",
        "{'task': 'cp'} {}|More text follows",
        "{'task': 'cp', 'tensor': {|ends too soon",
        "{'task' 'cp'}|line 1, column 9"
      })
  void aRefusalNamesThePlace(String json, String message) {
    assertThatThrownBy(() -> Json.read(json.replace('\'', '"')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMutatedDocumentOpensOrIsRefused() {
    String original = Resources.text(JsonTest.class, "document-1.orthant");
    Random random = new Random(4);
    for (int round = 0; round < 10 * Integer.getInteger("mutations", 10); round++) {
      int at = random.nextInt(original.length());
      String text =
          original.substring(0, at)
              + "[]{}\",:-0e9* ".charAt(random.nextInt(13))
              + original.substring(at + random.nextInt(2));
      assertThat(catchThrowable(() -> Json.read(text)))
          .satisfiesAnyOf(
              thrown -> assertThat(thrown).isNull(),
              thrown -> assertThat(thrown).isInstanceOf(InputException.class));
    }
  }
}
