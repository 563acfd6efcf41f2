package org.filon.engine.moments;

import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.WaveFamily;

/** A kernel with no parameters, whose waves are the same on any range. */
public record Named(String name, WaveFamily family) implements OscillatoryKernel {
    @Override
    public String formula() {
        return name;
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return family;
    }
}
