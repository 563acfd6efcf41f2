/** Elementary numerics for Filon's own modules: exact arithmetic, roots, differences and least squares. It is no API. */
package org.filon.special.numerics;
