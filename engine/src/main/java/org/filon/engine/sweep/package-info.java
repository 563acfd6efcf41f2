/** One amplitude at many frequencies, on several threads and in vector lanes. */
package org.filon.engine.sweep;
