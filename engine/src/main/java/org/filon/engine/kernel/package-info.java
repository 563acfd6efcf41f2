/** What h is: a kernel on a range, with its providers, as the rest of the engine sees it. Start at {@link org.filon.engine.kernel.KernelOnRange}. */
package org.filon.engine.kernel;
