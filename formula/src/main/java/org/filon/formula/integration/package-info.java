/** Hands the terms of a split to the engine, and judges their sum. */
package org.filon.formula.integration;
