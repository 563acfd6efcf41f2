import org.filon.api.InitialMomentProvider;
import org.filon.api.OscillatoryKernel;
import org.filon.kernels.hankel.HankelKernel;
import org.filon.kernels.hankel.HankelMoments;
import org.jspecify.annotations.NullMarked;

/**
 * The kernel H⁽¹⁾(ω|x − c|) exp(iωβx), of any real order.
 *
 * @provides OscillatoryKernel the kernel
 * @provides InitialMomentProvider closed forms for the first moments
 */
@NullMarked
module org.filon.kernels.hankel {
    requires org.filon.api;
    requires org.filon.special;
    requires org.apache.commons.numbers.core;
    requires static org.jspecify;

    provides OscillatoryKernel with
            HankelKernel;
    provides InitialMomentProvider with
            HankelMoments;
}
