package org.filon.cli.formula;

import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.filon.api.Complex;

/** A complex function's value and first few derivatives at one x, as a pair of real ones. */
record Jet(DerivativeStructure re, DerivativeStructure im) {
    static Jet constant(int order, Complex value) {
        return new Jet(new DerivativeStructure(1, order, value.re()), new DerivativeStructure(1, order, value.im()));
    }

    static Jet variable(int order, double x) {
        return real(new DerivativeStructure(1, order, 0, x));
    }

    private static Jet real(DerivativeStructure re) {
        return new Jet(re, re.createConstant(0));
    }

    Complex derivative(int order) {
        return new Complex(re.getPartialDerivative(order), im.getPartialDerivative(order));
    }

    /** The function of this one, where |u| and sign u at a zero of u are taken on one side of x: +1 or −1. */
    Jet apply(Operation operation, int side, boolean realFormula) {
        if (realFormula || (vanishes(im, 0) && !Double.isNaN(operation.apply(re.getValue())))) {
            return real(applyReal(operation, side));
        }
        Complex value = ComplexArithmetic.apply(operation, derivative(0));
        Jet one = constant(Complex.ONE);
        return switch (operation) {
            case NEGATE -> new Jet(re.negate(), im.negate());
            case EXP -> new Jet(re.exp().multiply(im.cos()), re.exp().multiply(im.sin()));
            case SIN -> new Jet(re.sin().multiply(im.cosh()), re.cos().multiply(im.sinh()));
            case COS ->
                new Jet(
                        re.cos().multiply(im.cosh()),
                        re.sin().multiply(im.sinh()).negate());
            case SINH -> new Jet(re.sinh().multiply(im.cos()), re.cosh().multiply(im.sin()));
            case COSH -> new Jet(re.cosh().multiply(im.cos()), re.sinh().multiply(im.sin()));
            case TAN -> chain(value, one.over(apply(Operation.COS, side, false)).power(2));
            case TANH ->
                chain(value, one.over(apply(Operation.COSH, side, false)).power(2));
            case LOG -> chain(value, one.over(this));
            case SQRT -> root(value);
            case ABS -> real(re.hypot(im));
            case SIGN -> over(real(re.hypot(im)));
            case ATAN -> chain(value, one.over(one.plus(power(2))));
            // The slopes are 1/cos(asin u) and −1/sin(acos u), which settles the branch of √(1 − u²).
            case ASIN ->
                chain(value, one.over(one.minus(power(2)).root(ComplexArithmetic.apply(Operation.COS, value))));
            case ACOS ->
                chain(
                        value,
                        one.over(one.minus(power(2))
                                .root(ComplexArithmetic.apply(Operation.SIN, value)
                                        .negate())));
            default -> throw operation.wrongOperands();
        };
    }

    Jet apply(Operation operation, Jet other, boolean realFormula) {
        boolean bothReal = realFormula || (vanishes(im, 0) && vanishes(other.im, 0));
        return switch (operation) {
            case ADD -> plus(other);
            case SUBTRACT -> minus(other);
            case MULTIPLY -> bothReal ? real(re.multiply(other.re)) : times(other);
            case DIVIDE -> bothReal ? real(re.divide(other.re)) : over(other);
            case POWER -> {
                double n = other.re.getValue();
                boolean fixed = vanishes(other.re, 1) && vanishes(other.im, 0);
                if (bothReal && (realFormula || re.getValue() >= 0)) {
                    yield real(
                            fixed ? realPower(n) : re.log().multiply(other.re).exp());
                } else if (fixed && n == (int) n) {
                    yield n < 0 ? constant(Complex.ONE).over(this).power(-(long) n) : power((long) n);
                }
                yield apply(Operation.LOG, 1, false).times(other).apply(Operation.EXP, 1, false);
            }
            default -> throw operation.wrongOperands();
        };
    }

    private DerivativeStructure applyReal(Operation operation, int side) {
        return switch (operation) {
            case NEGATE -> re.negate();
            case EXP -> re.exp();
            case LOG -> re.log();
            case SQRT -> re.sqrt();
            case ABS -> re.multiply(signBeside(side));
            case SIGN -> re.createConstant(signBeside(side));
            case SIN -> re.sin();
            case COS -> re.cos();
            case TAN -> re.tan();
            case SINH -> re.sinh();
            case COSH -> re.cosh();
            case TANH -> re.tanh();
            case ASIN -> re.asin();
            case ACOS -> re.acos();
            case ATAN -> re.atan();
            default -> throw operation.wrongOperands();
        };
    }

    /** The sign just beside x is that of the first derivative which does not vanish. */
    private double signBeside(int side) {
        double[] derivatives = re.getAllDerivatives();
        for (int order = 0; order < derivatives.length; order++) {
            if (derivatives[order] != 0) {
                return Math.signum(derivatives[order]) * (order % 2 == 0 ? 1 : side);
            }
        }
        return 0;
    }

    /** From the derivatives of uⁿ in u, each with its own power, so that those which exist at u = 0 are right there. */
    private DerivativeStructure realPower(double n) {
        double[] outer = new double[re.getOrder() + 1];
        double factor = 1;
        for (int order = 0; order < outer.length && factor != 0; order++) {
            outer[order] = factor * Math.pow(re.getValue(), n - order);
            factor *= n - order;
        }
        return re.compose(outer);
    }

    private static boolean vanishes(DerivativeStructure function, int fromOrder) {
        double[] derivatives = function.getAllDerivatives();
        for (int order = fromOrder; order < derivatives.length; order++) {
            if (derivatives[order] != 0) {
                return false;
            }
        }
        return true;
    }

    private Jet constant(Complex value) {
        return constant(re.getOrder(), value);
    }

    private Jet plus(Jet other) {
        return new Jet(re.add(other.re), im.add(other.im));
    }

    private Jet minus(Jet other) {
        return new Jet(re.subtract(other.re), im.subtract(other.im));
    }

    private Jet times(Jet other) {
        return new Jet(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)));
    }

    /** Both are first divided by the divisor's modulus, whose square might overflow. */
    private Jet over(Jet other) {
        double size = other.derivative(0).abs();
        DerivativeStructure c = other.re.divide(size);
        DerivativeStructure d = other.im.divide(size);
        DerivativeStructure norm = c.multiply(c).add(d.multiply(d));
        return new Jet(re.divide(size), im.divide(size))
                .times(new Jet(c.divide(norm), d.negate().divide(norm)));
    }

    private Jet power(long n) {
        if (n == 0) {
            return constant(Complex.ONE);
        }
        Jet half = power(n / 2);
        return n % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** The square root that has this value at x, as value · exp(½ log(u / u(x))). */
    private Jet root(Complex value) {
        Jet exponent = chain(Complex.ZERO, constant(Complex.real(0.5)).over(this));
        return exponent.apply(Operation.EXP, 1, false).times(constant(value));
    }

    /** Gives g(u) from its value and from g′(u), by integrating g′(u) u′. */
    private Jet chain(Complex value, Jet slope) {
        Jet rate = slope.times(new Jet(differentiate(re), differentiate(im)));
        return new Jet(integrate(value.re(), rate.re), integrate(value.im(), rate.im));
    }

    private static DerivativeStructure differentiate(DerivativeStructure function) {
        double[] shifted = new double[function.getOrder() + 1];
        System.arraycopy(function.getAllDerivatives(), 1, shifted, 0, function.getOrder());
        return new DerivativeStructure(1, function.getOrder(), shifted);
    }

    private static DerivativeStructure integrate(double value, DerivativeStructure rate) {
        double[] shifted = new double[rate.getOrder() + 1];
        shifted[0] = value;
        System.arraycopy(rate.getAllDerivatives(), 0, shifted, 1, rate.getOrder());
        return new DerivativeStructure(1, rate.getOrder(), shifted);
    }
}
