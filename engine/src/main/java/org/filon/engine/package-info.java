/** What a host application calls. Start at {@link org.filon.engine.Filon}. */
package org.filon.engine;
