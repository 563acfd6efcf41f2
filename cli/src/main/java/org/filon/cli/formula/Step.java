package org.filon.cli.formula;

/** An operation, with its value if it is a {@link Operation#NUMBER}. */
record Step(Operation operation, double number) {}
