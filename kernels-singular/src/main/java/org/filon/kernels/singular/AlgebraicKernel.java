package org.filon.kernels.singular;

/** The kernel {@code algebraic}, |x − c|^α exp(iωx). */
public final class AlgebraicKernel extends PowerKernel {
    /** Makes the kernel. */
    public AlgebraicKernel() {
        super(false);
    }

    @Override
    public String name() {
        return "algebraic";
    }

    @Override
    public String formula() {
        return "abs(x - c)^alpha exp(i omega x)";
    }
}
