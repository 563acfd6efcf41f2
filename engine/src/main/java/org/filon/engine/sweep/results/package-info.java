/** The results of a sweep in columns, and which of its rows are still pending. */
package org.filon.engine.sweep.results;
