package org.orthant.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.orthant.proof.EvidenceCheck;

/** Results as another program might write them. */
class ForeignResultTest {
  private static EvidenceCheck check(String json) {
    return EvidenceCheck.check(Objects.requireNonNull(Json.read(json).result()), () -> {});
  }

  @Test
  void aModestClaimAndAnUnknownStatusAreAccepted() {
    String json =
        """
        {"format": "orthant-result/1", "verdict": "not-cp", "proof": "numerical",
         "problem": {"task": "cp", "tensor": {"n": 2, "d": 2, "entries": [1, 2, 1]}},
         "witness": {"n": 2, "d": 2, "entries": [1, -1, 1]}, "margin": 1,
         "orders": [{"k": 2, "status": "primal infeasible"}]}
        """;
    assertThat(check(json).reason()).isEmpty();
  }

  @Test
  void aCompletionNeedsNoVariables() {
    String json =
        """
        {"format": "orthant-result/1", "verdict": "optimal", "proof": "numerical", "value": 4,
         "problem": {"task": "complete", "tensor": {"n": 2, "d": 2, "entries": ["*", 2, 1]}},
         "tensor": {"n": 2, "d": 2, "entries": [4, 2, 1]},
         "atoms": [{"weight": 9, "point": ["2/3", "1/3"]}],
         "dual": {"n": 2, "d": 2, "entries": [1, -2, 4]}}
        """;
    assertThat(check(json).reason()).isEmpty();
    assertThat(check(json.replace("[4, 2, 1]", "[4, 2, 2]")).reason()).contains("not feasible");
  }
}
