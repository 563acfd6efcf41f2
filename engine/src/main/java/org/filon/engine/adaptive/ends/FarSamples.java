package org.filon.engine.adaptive.ends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.jspecify.annotations.Nullable;

/** Single values of the amplitudes beyond the layers of an {@link OpenEnd}. They serve any frequency. */
public final class FarSamples {
    private final Progression points;
    private final List<double[]> valuesAtPoints = new ArrayList<>();
    private final Asymptote[] asymptotes;
    private final @Nullable AmplitudeWaves[] waves;

    FarSamples(Progression points, int amplitudes) {
        this.points = points;
        asymptotes = new Asymptote[amplitudes];
        Arrays.setAll(asymptotes, k -> new Asymptote(points, k));
        waves = new AmplitudeWaves[amplitudes];
    }

    /** Reads an amplitude at more points. */
    public void extendAsymptote(Sampler sampler, int amplitude) {
        asymptotes[amplitude].extend(sampler, j -> {
            if (j == valuesAtPoints.size()) {
                double[] values = sampler.at(points.beside(j));
                // A removable singularity may sit on the very point.
                valuesAtPoints.add(
                        sampler.fault(values, 0) == null ? values : sampler.at(Math.nextUp(points.beside(j))));
            }
            return valuesAtPoints.get(j);
        });
    }

    /** Samples the waves of an amplitude that oscillates, from a point on. */
    public void sampleWaves(Sampler sampler, int amplitude, int from) {
        waves[amplitude] = AmplitudeWaves.of(sampler, amplitude, points, from);
    }

    /** Whether every amplitude is a power that has underflowed by a point. */
    boolean allUnderflowAt(int point) {
        for (Asymptote f : asymptotes) {
            if (!f.underflows() || point < f.count()) {
                return false;
            }
        }
        return true;
    }

    Asymptote asymptote(int amplitude) {
        return asymptotes[amplitude];
    }

    @Nullable
    AmplitudeWaves waves(int amplitude) {
        return waves[amplitude];
    }
}
