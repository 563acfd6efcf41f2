/** The tests that every kernel should pass. Extend {@link org.filon.testkit.KernelContract}. */
package org.filon.testkit;
