package org.orthant.io.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Atom;
import org.orthant.io.json.Values.Style;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.Certificate;
import org.orthant.problem.ConeElement;
import org.orthant.problem.DualPoint;
import org.orthant.problem.PrimalPoint;

/** The fields of a result that hold its evidence. {@link AnswerReader} is the inverse. */
final class AnswerWriter {
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final Style style;

  private AnswerWriter(Style style) {
    this.style = style;
  }

  static Map<String, Object> fields(Answer answer) {
    AnswerWriter writer = new AnswerWriter(Style.of(answer.proof()));
    writer.answer(answer);
    return writer.fields;
  }

  private void answer(Answer answer) {
    if (answer instanceof Answer.Decomposition a) {
      decomposition(a);
    } else if (answer instanceof Answer.Separation a) {
      fields.put("witness", Values.tensor(a.witness(), style));
      fields.put("margin", a.margin());
      fields.put("origin", a.origin());
      certificate(a.certificate());
    } else if (answer instanceof Answer.Copositive a) {
      copositive(a);
    } else if (answer instanceof Answer.NegativePoint a) {
      fields.put("point", Values.vector(a.point(), style));
    } else if (answer instanceof Answer.Optimum a) {
      fields.put("value", a.value());
      bounds(a.bounds());
      primal(a.primal());
      fields.put("dual", dual(a.dual()));
    } else if (answer instanceof Answer.Infeasible a) {
      fields.put("dual", dual(a.ray()));
    } else if (answer instanceof Answer.Unbounded a) {
      primal(a.feasible());
      AnswerWriter ray = new AnswerWriter(style);
      ray.primal(a.ray());
      fields.put("ray", ray.fields);
    } else if (answer instanceof Answer.Undecided a) {
      fields.put("reason", a.reason());
      bounds(a.bounds());
    }
  }

  private void decomposition(Answer.Decomposition answer) {
    List<Atom> exact = answer.exactAtoms();
    boolean same = answer.atoms().equals(exact);
    fields.put("atoms", Values.atoms(answer.atoms(), same ? Style.EXACT : Style.NUMERICAL));
    if (exact != null && !same) {
      fields.put("exactAtoms", Values.atoms(exact, Style.EXACT));
    }
    fields.put("residual", answer.residual());
    fields.put("rankLowerBound", answer.rankLowerBound());
  }

  private void copositive(Answer.Copositive answer) {
    fields.put("shift", Values.number(answer.shift(), style));
    if (answer.strict() != null) {
      fields.put("strict", answer.strict());
    }
    fields.put("minimisers", vectors(answer.minimisers()));
    certificate(answer.certificate());
  }

  private void primal(PrimalPoint point) {
    fields.put("w", Values.vector(point.w(), style));
    fields.put("tensor", Values.tensor(point.element().tensor(), style));
    membership(point.element());
  }

  /** A tensor, with further fields for why it lies in its cone. */
  private Map<String, Object> dual(DualPoint point) {
    AnswerWriter dual = new AnswerWriter(style);
    dual.fields.putAll(Values.tensor(point.element().tensor(), style));
    dual.fields.put("multipliers", vectors(point.multipliers()));
    dual.membership(point.element());
    return dual.fields;
  }

  private void membership(ConeElement element) {
    fields.put("atoms", Values.atoms(element.atoms(), style));
    if (element.shift().signum() != 0) {
      fields.put("shift", Values.number(element.shift(), style));
    }
    certificate(element.certificate());
  }

  private List<List<Object>> vectors(List<List<BigFraction>> vectors) {
    return vectors.stream().map(vector -> Values.vector(vector, style)).toList();
  }

  private void certificate(@Nullable Certificate certificate) {
    if (certificate != null) {
      fields.put("certificate", Values.certificate(certificate));
    }
  }

  private void bounds(Bounds bounds) {
    fields.put("bounds", Values.pair("lower", bounds.lower(), "upper", bounds.upper()));
  }
}
