import org.filon.api.InitialMomentProvider;
import org.filon.api.OscillatoryKernel;
import org.filon.kernels.polynomial.CosineKernel;
import org.filon.kernels.polynomial.LinearKernel;
import org.filon.kernels.polynomial.MonomialKernel;
import org.filon.kernels.polynomial.PhaseKernel;
import org.filon.kernels.polynomial.PolynomialKernel;
import org.filon.kernels.polynomial.QuadraticKernel;
import org.filon.kernels.polynomial.SineKernel;
import org.jspecify.annotations.NullMarked;

/**
 * The kernels exp(iωg(x)) with a real phase g, and the cosine and sine.
 *
 * @provides OscillatoryKernel the kernels
 * @provides InitialMomentProvider closed forms for their first moments
 */
@NullMarked
module org.filon.kernels.polynomial {
    requires org.filon.api;
    requires org.filon.special;
    requires org.apache.commons.numbers.core;
    requires static org.jspecify;

    provides OscillatoryKernel with
            LinearKernel,
            CosineKernel,
            SineKernel,
            QuadraticKernel,
            MonomialKernel,
            PolynomialKernel,
            PhaseKernel;
    provides InitialMomentProvider with
            QuadraticKernel,
            MonomialKernel;
}
