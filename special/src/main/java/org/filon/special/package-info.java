/** Exact phases, the simplest waves, and special functions, for kernels to build on. */
package org.filon.special;
