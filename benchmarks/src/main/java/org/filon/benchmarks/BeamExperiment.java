package org.filon.benchmarks;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.filon.api.Complex;
import org.filon.engine.Derivatives;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.scattering.IncidentWave;
import org.filon.scattering.Screen;

/**
 * The relative error of Q[ν, s] for the geometrical-optics term of a Gaussian beam, of width 1/4 at θ = π/4. The true
 * value is the scattering solver's adaptive one.
 */
final class BeamExperiment {
    private static final double WIDTH = 0.25;
    private static final double THETA = Math.PI / 4;
    private static final double COS = Math.cos(THETA);
    private static final double SIN = Math.sin(THETA);

    private final Filon filon;

    /** A complex function with its derivatives, since Commons Math differentiates real ones only. */
    private record Jet(DerivativeStructure re, DerivativeStructure im) {
        Jet times(Jet other) {
            return new Jet(
                    re.multiply(other.re).subtract(im.multiply(other.im)),
                    re.multiply(other.im).add(im.multiply(other.re)));
        }

        Jet times(DerivativeStructure factor) {
            return new Jet(re.multiply(factor), im.multiply(factor));
        }
    }

    BeamExperiment(Filon filon) {
        this.filon = filon;
    }

    List<Chart> charts() {
        double[] nus = IntStream.rangeClosed(1, 40).asDoubleStream().toArray();
        return List.of(
                new Chart(
                        "Relative error with ν = 6",
                        "ω",
                        true,
                        forEachS(s -> againstOmega(s).withSlope())),
                new Chart(
                        "Relative error at ω = 100",
                        "ν",
                        false,
                        forEachS(s -> Curve.of("s = " + s, nus, nu -> error(100, 0, (int) nu, s)))));
    }

    Curve againstOmega(int s) {
        return Curve.of("s = " + s, Curve.geometric(100, 1e4, 160), omega -> error(omega, 0, 6, s));
    }

    /** Gives the relative error at a collocation point, with one rule on each side of it. */
    double error(double omega, double point, int nu, int s) {
        Kernel kernel = filon.kernel("hankel").with("beta", COS).with("c", point);
        Derivatives f = (x, order) -> amplitude(omega, x, order);
        Complex value = filon.fixedRule(kernel, omega, -1, point, nu, s)
                .apply(f)
                .plus(filon.fixedRule(kernel, omega, point, 1, nu, s).apply(f))
                // The single layer's i/4, times the −2iω sin θ of V₀.
                .times(0.5 * omega * SIN);
        Complex truth = Screen.geometricalOptics(filon, omega, IncidentWave.gaussianBeam(THETA, WIDTH), point);
        return value.minus(truth).abs() / truth.abs();
    }

    private static List<Curve> forEachS(IntFunction<Curve> curve) {
        return IntStream.rangeClosed(0, 2).mapToObj(curve).toList();
    }

    /**
     * Gives ∂uᵢ/∂y on the screen over iω sin θ exp(iωx cos θ), and its derivatives. With Q = 1 + ix cos θ/(ωa²) and p =
     * 1/(ωa²Q), that is Q^(−1/2) exp(−ωp (x sin θ)²/2) [1 − p (1/(2ω) + ix cos θ) + (px sin θ)²/2].
     */
    private static Complex[] amplitude(double omega, double at, int order) {
        DerivativeStructure x = new DerivativeStructure(1, order, 0, at);
        DerivativeStructure halfSquare = x.multiply(SIN).pow(2).multiply(0.5);
        DerivativeStructure q = x.multiply(COS / (omega * WIDTH * WIDTH));
        DerivativeStructure norm = q.pow(2).add(1);
        Jet p = new Jet(x.createConstant(1), q.negate())
                .times(norm.multiply(omega * WIDTH * WIDTH).reciprocal());
        Jet exponent = p.times(halfSquare.multiply(-omega));
        DerivativeStructure angle = exponent.im.subtract(q.atan().multiply(0.5));
        Jet envelope = new Jet(angle.cos(), angle.sin()).times(exponent.re.exp().multiply(norm.pow(-0.25)));
        Jet first = p.times(new Jet(x.createConstant(0.5 / omega), x.multiply(COS)));
        Jet second = p.times(p).times(halfSquare);
        Jet value = envelope.times(new Jet(second.re.subtract(first.re).add(1), second.im.subtract(first.im)));
        return IntStream.rangeClosed(0, order)
                .mapToObj(j -> new Complex(value.re.getPartialDerivative(j), value.im.getPartialDerivative(j)))
                .toArray(Complex[]::new);
    }
}
