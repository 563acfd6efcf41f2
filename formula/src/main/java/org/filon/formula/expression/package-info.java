/** A formula as a graph of operations, and the value of each operation. */
package org.filon.formula.expression;
