package org.filon.search;

import java.util.List;
import java.util.function.Supplier;
import org.filon.engine.Integral;

/**
 * One call of Filon, and the questions that it answers.
 *
 * @param road the row of the report in which its results are counted
 * @param setting what the questions leave unsaid, such as the kernel and the grid
 * @param call makes the call, and gives an answer to each question
 */
record Trial(String road, String setting, List<Question> questions, Supplier<List<Integral>> call) {}
