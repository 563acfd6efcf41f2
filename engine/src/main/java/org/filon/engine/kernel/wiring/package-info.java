/**
 * Finds the implementations of the three service interfaces, checks them, and binds them by kernel name. It runs once,
 * at start-up: {@code Discovery} fills a {@code Catalogue}, and {@code Wiring} turns that into wired kernels.
 */
package org.filon.engine.kernel.wiring;
