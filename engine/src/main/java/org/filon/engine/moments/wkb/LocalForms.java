package org.filon.engine.moments.wkb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.algebra.Argument;
import org.filon.engine.kernel.algebra.Substitution;
import org.filon.engine.kernel.composed.LocalFrequencies;
import org.filon.engine.kernel.ode.CharacteristicRoots;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.jspecify.annotations.Nullable;

/** Chooses how to write one wave as modes on one part: by its hand-over, from its ODE, or as its samples. */
final class LocalForms {
    /** Up to this κ a wave is always sampled, since its modes would cancel. */
    private static final double SLOW = 2;

    /** Where the frequency is looked at. They are inside, since an end may be singular. */
    private static final double[] PROBES = {-0.98, 0.03, 0.98};

    /** Growth by e^γ over half a part needs about as many nodes as a turn by γ/2. Past this, splitting does better. */
    private static final double STEEPEST = 24;

    private final CheckedWave wave;
    private final LocalArgument argument;
    private final Interval span;
    private final @Nullable Ode ode;
    private final List<SpecialPoint> points;
    private boolean singular;

    /**
     * How fast the wave changes over half the part.
     *
     * @param turns the most radians that it turns
     * @param chirp by how much that differs between the ends
     * @param growth the change of its logarithm, as in the middle
     */
    private record Pace(double turns, double chirp, double growth) {
        /** Returns the turns of a sinusoid that takes as many samples. */
        double whenSampled() {
            return Math.max(turns, 0.5 * Math.min(growth, STEEPEST));
        }
    }

    private LocalForms(CheckedWave wave, LocalArgument argument) {
        this.wave = wave;
        this.argument = argument;
        span = argument.span();
        points = wave.specialPoints();
        double centre = span.middle();
        for (SpecialPoint point : points) {

            if (point.isSingular() && span.contains(point.x())) {
                singular = true;
                centre = point.x();
            }
        }
        ode = wave.odeNear(centre).orElse(null);
    }

    private Pace pace() {
        double[] turns = new double[PROBES.length];
        double growth = 0;
        for (int k = 0; k < PROBES.length; k++) {
            double y = Doubles.global(span, PROBES[k]);
            if (singular && SpecialPoints.isSingular(points, y)) {
                continue;
            }
            if (ode == null) {
                turns[k] = argument.speed()
                        * LocalFrequencies.ofPhase(wave, y, Argument.DIFFERENCE_STEP * span.halfWidth());
            } else {
                CharacteristicRoots roots = CharacteristicRoots.of(ode, y);
                turns[k] = argument.speed() * roots.frequency();
                growth = k == 1 ? argument.speed() * Math.abs(roots.roots()[0].re()) : growth;
            }
        }
        return new Pace(Doubles.largest(turns, 0, turns.length), Math.abs(turns[0] - turns[turns.length - 1]), growth);
    }

    /** Returns the best form, or null if the wave turns too fast to be sampled and has no modes on the part. */
    static @Nullable LocalForm best(CheckedWave wave, LocalArgument argument) {
        Harmonic harmonic = wave.asSinusoid().orElse(null);
        return harmonic != null ? best(harmonic, argument) : new LocalForms(wave, argument).best();
    }

    /** Returns the form that samples the wave, however fast it turns. */
    static LocalForm sampled(CheckedWave wave, LocalArgument argument) {
        Harmonic harmonic = wave.asSinusoid().orElse(null);
        return harmonic != null ? sampled(harmonic, argument) : new LocalForms(wave, argument).sampled();
    }

    private static LocalForm sampled(Harmonic form, LocalArgument argument) {
        return form.rate() == 0
                ? LocalForm.constant(form.cosinePart())
                : new LocalForm(
                        Math.abs(form.rate()) * argument.speed(),
                        2 * LocalForm.CONSTANT,
                        nodes -> Sampling.of(form, argument, nodes));
    }

    private static @Nullable LocalForm best(Harmonic form, LocalArgument argument) {
        boolean affine = argument.whole().isAffine();
        double turns = Math.abs(form.rate()) * argument.speed();
        if (turns <= SLOW || argument.slope() == null) {
            return turns <= Envelope.SLOW_RADIANS ? sampled(form, argument) : null;
        }
        return new LocalForm(0, LocalForm.CONSTANT, nodes -> {
            Modes rising = Modes.of(affine ? linear(form, argument, nodes) : curved(form, argument, nodes));
            Complex up = HarmonicWave.coefficient(form, 1);
            Complex down = HarmonicWave.coefficient(form, -1);
            Modes first = rising.times(Modes.of(up));
            if (form.cosinePart().im() == 0 && form.sinePart().im() == 0) {
                return first.plusConjugate();
            }
            return first.plus(rising.conjugate().times(Modes.of(down)));
        });
    }

    /** Returns exp(ik(sx + c)), whose rate ks is exact. */
    private static Mode linear(Harmonic form, LocalArgument argument, Nodes nodes) {
        Substitution map = argument.whole().map();
        DD rate = Fma.product(HarmonicWave.rate(form), map.scale());
        return map.shift().hi() == 0
                ? Mode.constant(rate, Complex.ONE, 0.5 * Doubles.EPSILON, nodes.count())
                : Mode.constant(rate, HarmonicWave.phase(form, map.shift()), HarmonicWave.ACCURACY, nodes.count());
    }

    /** Returns exp(iky) on a phase function. */
    private static Mode curved(Harmonic form, LocalArgument argument, Nodes nodes) {
        double[] rate = new double[nodes.count()];
        Arrays.fill(rate, form.rate());
        Complex left = HarmonicWave.phase(form, argument.at(nodes, nodes.count() - 1));
        Complex right = HarmonicWave.phase(form, argument.at(nodes, 0));
        int function =
                argument.addPhaseFunction(nodes, new PhaseFunction(rate, 0, 0, left, right, HarmonicWave.ACCURACY));
        return Mode.constant(DD.ZERO, Complex.ONE, 0, nodes.count()).on(function);
    }

    private LocalForm sampled() {
        return sampled(pace());
    }

    private LocalForm sampled(Pace pace) {
        return new LocalForm(pace.whenSampled(), LocalForm.SMOOTH, nodes -> Sampling.of(wave, ode, argument, nodes));
    }

    private @Nullable LocalForm best() {
        // A first-order wave whose frequency varies is no sinusoid times an envelope, and asking it may be costly.
        boolean chirps = ode != null && ode.order() == 1 && pace().chirp > SLOW;
        LocalForm form = chirps ? null : handedOver();
        if (form != null) {
            return form;
        }
        Pace pace = pace();
        if (pace.turns > SLOW && !singular && argument.slope() != null) {
            form = unaided(pace.turns);
        }
        return form != null ? form : pace.turns <= Envelope.SLOW_RADIANS ? sampled(pace) : null;
    }

    /** Finds the modes of a wave that offers none. */
    private @Nullable LocalForm unaided(double turns) {
        if (ode == null) {
            return Demodulation.of(wave, null, argument, turns / argument.speed());
        }
        if (ode.order() > 1 && SpecialPoints.anyIsNear(points, span)) {
            return null;
        }
        // The modes rest on the ODE, so it is held against the values, as it is before a recurrence.
        PanelOde.of(wave, span, points);
        if (ode.order() == 1) {
            return Riccati.firstOrder(wave, ode, argument);
        }
        LocalForm form = ode.order() == 2 ? Riccati.secondOrder(wave, ode, argument) : null;
        return form != null || turns <= Envelope.SLOW_RADIANS
                ? form
                : Demodulation.of(wave, ode, argument, turns / argument.speed());
    }

    /** Uses the pieces if each covers the whole span in the same variable. Beside an ODE, only sinusoids gain anything. */
    private @Nullable LocalForm handedOver() {
        List<Piece> pieces = wave.handOver(span);
        List<LocalForm> simpler = new ArrayList<>(2);
        boolean mirrored = pieces.size() == 2 && areConjugate(pieces.get(0), pieces.get(1));
        boolean standing = true;
        double most = 0;
        for (Piece piece : pieces) {
            Harmonic harmonic = piece.wave().asSinusoid().orElse(null);
            boolean usable = piece.interval().equals(span)
                    && piece.position().isEmpty()
                    && (harmonic != null || (ode == null && piece.wave().ode().isPresent()));
            LocalForm form = usable ? best(new CheckedWave(wave.kernel(), piece.wave(), span), argument) : null;
            if (form == null) {
                return null;
            }
            simpler.add(form);
            standing &= harmonic != null && harmonic.rate() == 0;
            most = Math.max(most, form.turns());
        }
        if (pieces.isEmpty()) {
            return null;
        }
        double envelope = standing ? WaveBounds.envelopeNearZero(wave, ode, span) : 0;
        return new LocalForm(
                standing ? Math.min(pace().whenSampled(), Envelope.SLOW_RADIANS) : most, LocalForm.SMOOTH, nodes -> {
                    DD[] y = argument.at(nodes);
                    Modes sum = factor(pieces.get(0), y, envelope)
                            .times(simpler.get(0).modes().apply(nodes));
                    for (int k = 1; k < pieces.size() && !mirrored; k++) {
                        sum = sum.plus(factor(pieces.get(k), y, envelope)
                                .times(simpler.get(k).modes().apply(nodes)));
                    }
                    return mirrored ? sum.plusConjugate() : sum;
                });
    }

    /** A real wave hands over to two conjugate pieces. Factors that agree to the last bit at an irregular point are such. */
    private boolean areConjugate(Piece first, Piece second) {
        Harmonic one = first.wave().asSinusoid().orElse(null);
        Harmonic other = second.wave().asSinusoid().orElse(null);
        if (one == null
                || other == null
                || !first.interval().equals(second.interval())
                || one.rate() != -other.rate()
                || one.rateLow() != -other.rateLow()
                || !areConjugate(one.cosinePart(), other.cosinePart())
                || !areConjugate(one.sinePart(), other.sinePart().negate())) {
            return false;
        }
        double offset = (1 + PROBES[1]) * first.interval().halfWidth();
        Complex value = factor(first).apply(offset);
        return Doubles.size(value) > 0 && areConjugate(value, factor(second).apply(offset));
    }

    private static boolean areConjugate(Complex first, Complex second) {
        return first.re() == second.re() && first.im() == -second.im();
    }

    private static DoubleFunction<Complex> factor(Piece piece) {
        return piece.factor().orElse(offset -> Complex.ONE);
    }

    private Modes factor(Piece piece, DD[] y, double envelope) {
        DoubleFunction<Complex> factor = factor(piece);
        Complex[] values = new Complex[y.length];
        double width = span.to() - span.from();
        double clipped = 0;
        for (int j = 0; j < y.length; j++) {
            // At an end of the range, a node may lie a fraction of an ulp outside what the kernel was set up for.
            double offset = (y[j].hi() - span.from()) + y[j].lo();
            double inside = offset < 0 ? 0 : offset > width ? width : offset;
            clipped = Math.max(clipped, Math.abs(offset - inside));
            values[j] = factor.apply(inside);
        }
        return Sampling.mode(values, y, piece.accuracy(), piece.accuracy() * envelope, argument.noise() + clipped);
    }
}
