package org.filon.engine.kernel.algebra;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.filon.special.numerics.Fma;
import org.jspecify.annotations.Nullable;

/**
 * The map u ↦ scale · g(u) + shift, which gives a factor its argument from x or its frequency from ω. The scale and the
 * shift are double-doubles, so that an affine map of a double is exact.
 *
 * @param curve g, or null for the identity
 */
public record Substitution(DD scale, DD shift, @Nullable DoubleUnaryOperator curve) {
    /** The map that changes nothing. */
    public static final Substitution IDENTITY = affine(1, 0);

    /** Returns u ↦ scale · u + shift. */
    public static Substitution affine(double scale, double shift) {
        return new Substitution(DD.of(scale), DD.of(shift), null);
    }

    /** Returns u ↦ g(u). */
    public static Substitution of(DoubleUnaryOperator curve) {
        return new Substitution(DD.ONE, DD.ZERO, curve);
    }

    /** Returns u ↦ this(inner(u)). */
    Substitution after(Substitution inner) {
        if (isConstant() || inner.isIdentity()) {
            return this;
        }
        if (inner.isConstant()) {
            return new Substitution(DD.ZERO, at(inner.shift), null);
        }
        return curve == null
                ? new Substitution(Fma.product(scale, inner.scale), at(inner.shift), inner.curve)
                : new Substitution(scale, shift, new Chain(curve, inner));
    }

    /** Every integral asks this, and a record's own equals is slow to start. */
    public boolean isIdentity() {
        return curve == null && scale.equals(DD.ONE) && shift.equals(DD.ZERO);
    }

    public boolean isConstant() {
        return scale.hi() == 0;
    }

    /** Whether the map is a multiplication. */
    public boolean isLinear() {
        return curve == null && shift.hi() == 0;
    }

    /** Returns the image of u. */
    public DD at(DD u) {
        DD g = curve == null ? u : DD.of(curve.applyAsDouble(u.hi()));
        DD scaled = isConstant() ? DD.ZERO : Fma.product(g, scale);
        if (shift.hi() == 0) {
            return scaled;
        }
        DD image = scaled.add(shift);
        return image.isFinite() ? image : DD.of(scaled.hi() + shift.hi());
    }

    /** Returns the image of u, rounded. */
    public double at(double u) {
        return at(DD.of(u)).hi();
    }

    /** Writes the map as a formula in a variable. */
    String text(String variable) {
        if (isConstant()) {
            return Expression.text(shift.hi());
        }
        String g = curve == null ? variable : "g(" + variable + ")";
        String scaled = scale.hi() == 1 ? g : Expression.text(scale.hi()) + " " + g;
        return shift.hi() == 0
                ? scaled
                : scaled + (shift.hi() < 0 ? " - " : " + ") + Expression.text(Math.abs(shift.hi()));
    }

    /** A record, so that equal compositions are equal. */
    private record Chain(DoubleUnaryOperator outer, Substitution inner) implements DoubleUnaryOperator {
        @Override
        public double applyAsDouble(double u) {
            return outer.applyAsDouble(inner.at(u));
        }
    }
}
