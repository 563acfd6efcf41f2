/** Sampling the amplitude, and interpolating it panel by panel. Nothing here depends on the kernel or the frequency. */
package org.filon.engine.adaptive.amplitude;
