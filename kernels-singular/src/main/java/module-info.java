import org.filon.api.InitialMomentProvider;
import org.filon.api.MomentRecurrence;
import org.filon.api.OscillatoryKernel;
import org.filon.kernels.singular.AlgebraicKernel;
import org.filon.kernels.singular.CauchyKernel;
import org.filon.kernels.singular.JacobiKernel;
import org.filon.kernels.singular.LogKernel;
import org.filon.kernels.singular.SignedAlgebraicKernel;
import org.jspecify.annotations.NullMarked;

/**
 * The kernels w(x) exp(iωx) whose weight w has a power, a logarithm or a pole.
 *
 * @provides OscillatoryKernel the kernels
 * @provides InitialMomentProvider closed forms for their first moments
 * @provides MomentRecurrence short rows for the powers
 */
@NullMarked
module org.filon.kernels.singular {
    requires org.filon.api;
    requires org.filon.special;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;

    provides OscillatoryKernel with
            AlgebraicKernel,
            SignedAlgebraicKernel,
            JacobiKernel,
            LogKernel,
            CauchyKernel;
    provides MomentRecurrence with
            AlgebraicKernel,
            SignedAlgebraicKernel;
    provides InitialMomentProvider with
            AlgebraicKernel,
            SignedAlgebraicKernel,
            JacobiKernel,
            LogKernel,
            CauchyKernel;
}
