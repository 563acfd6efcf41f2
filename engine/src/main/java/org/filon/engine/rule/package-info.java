/** Rules whose nodes are fixed in advance: their weights, and interpolation with derivatives. */
package org.filon.engine.rule;
