/** Floating-point arithmetic for Filon's own modules. It is not part of the API. */
package org.filon.special.arithmetic;
