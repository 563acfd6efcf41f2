package org.filon.search;

import java.util.concurrent.ExecutionException;
import org.filon.engine.Integral;

/**
 * The answer to one question on one road, with its verdict.
 *
 * @param status Filon's status, or "exception" or "timeout"
 * @param answer the value and its estimate, or what came in their place
 */
record Result(Trial trial, Question question, String status, String answer, Verdict verdict) {
    static Result of(Trial trial, Question question, Integral integral) {
        String value = "(" + integral.value().re() + ", " + integral.value().im() + ") +- " + integral.error();
        String answer = integral.message().isEmpty() ? value : value + " \"" + integral.message() + "\"";
        return new Result(trial, question, integral.status().label(), answer, Verdict.of(integral, question.exact()));
    }

    static Result thrown(Trial trial, Question question, ExecutionException thrown) {
        return new Result(trial, question, "exception", String.valueOf(thrown.getCause()), Verdict.DISHONEST);
    }

    static Result timeout(Trial trial, Question question) {
        Verdict verdict = question.exact().isPresent() ? Verdict.FALSE_FAILURE : Verdict.HONEST;
        return new Result(trial, question, "timeout", "", verdict);
    }

    @Override
    public String toString() {
        String exact = question.exact().map(Ball::toString).orElse("diverges");
        return String.join(
                " | ",
                verdict + " " + trial.road(),
                question.arguments(),
                status + " " + answer,
                "exact " + exact,
                trial.setting());
    }
}
