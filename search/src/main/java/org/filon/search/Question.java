package org.filon.search;

import java.util.Optional;

/**
 * One integral, and its right answer.
 *
 * @param arguments the integral as {@code ./filon integrate} takes it
 * @param exact its value, or empty if it diverges
 */
record Question(String arguments, Optional<Ball> exact) {}
