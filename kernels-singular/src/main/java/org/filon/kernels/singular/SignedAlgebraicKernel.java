package org.filon.kernels.singular;

/** The kernel {@code signed-algebraic}, sgn(x − c) |x − c|^α exp(iωx). */
public final class SignedAlgebraicKernel extends PowerKernel {
    /** Makes the kernel. */
    public SignedAlgebraicKernel() {
        super(true);
    }

    @Override
    public String name() {
        return "signed-algebraic";
    }

    @Override
    public String formula() {
        return "sign(x - c) abs(x - c)^alpha exp(i omega x)";
    }
}
