/**
 * From a wave's ODE to the banded rows that its moments satisfy (Theorem 1 of Maierhofer, Iserles and Peake), and the
 * two ways of solving such rows.
 */
package org.filon.engine.moments.recurrence;
