package org.filon.engine.kernel.composed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.engine.kernel.algebra.Tree;
import org.filon.special.numerics.Doubles;

/** The wave αw + βw̄ for one kernel w(x). Its moments follow from the kernel's own. */
public record LinearImage(LinearImage.Coefficients coefficients, FactorOperand factor, Operands operands)
        implements Wave {

    /** The map z ↦ αz + βz̄. */
    public record Coefficients(Complex alpha, Complex beta) {
        /** Returns the map that an expression of one leaf is, if it is of that kind. */
        static Optional<Coefficients> of(Tree tree) {
            if (tree.leaves().size() != 1
                    || tree.evaluate(Algebra.DEGREES, k -> 1.0) != 1
                    || tree.evaluate(Algebra.VALUES, k -> Complex.ZERO).abs() != 0) {
                return Optional.empty();
            }
            Complex ofOne = tree.evaluate(Algebra.VALUES, k -> Complex.ONE);
            Complex ofI = tree.evaluate(Algebra.VALUES, k -> Complex.I).times(Complex.I);
            return Optional.of(new Coefficients(
                    ofOne.minus(ofI).times(0.5), ofOne.plus(ofI).times(0.5)));
        }

        public Complex apply(Complex z) {
            return alpha.plus(beta).times(z.re()).plus(alpha.minus(beta).times(Complex.imaginary(z.im())));
        }
    }

    @Override
    public Complex[] values(double x) {
        Complex[] own = factor.wave().values(x);
        Complex[] values = new Complex[isProportional() ? own.length : 1];
        Arrays.setAll(values, k -> coefficients.apply(own[k]));
        return values;
    }

    private boolean isProportional() {
        return coefficients.beta.abs() == 0;
    }

    @Override
    public Optional<Ode> ode() {
        return isProportional() ? factor.wave().ode() : Optional.empty();
    }

    @Override
    public Optional<Ode> odeNear(double x) {
        return isProportional() ? factor.wave().odeNear(x) : Optional.empty();
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return factor.specialPoints();
    }

    @Override
    public double accuracy(double x) {
        return factor.wave().accuracy(x) + Doubles.EPSILON;
    }
}
