/** What every layer of the engine needs. */
package org.filon.engine.support;
