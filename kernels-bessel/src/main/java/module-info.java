import org.filon.api.InitialMomentProvider;
import org.filon.api.OscillatoryKernel;
import org.filon.kernels.bessel.AiryKernel;
import org.filon.kernels.bessel.AiryMoments;
import org.filon.kernels.bessel.BesselKernel;
import org.filon.kernels.bessel.BesselMoments;
import org.filon.kernels.bessel.CosinePhaseKernel;
import org.filon.kernels.bessel.DampedKernel;
import org.filon.kernels.bessel.DampedMoments;
import org.jspecify.annotations.NullMarked;

/**
 * The kernels J(ωx), Y(ωx) and j(ωx) of real order, and exp(iω cos x), whose moments are Bessel functions; the
 * kernels with a complex wavenumber; and the Airy kernels.
 *
 * @provides OscillatoryKernel the kernels
 * @provides InitialMomentProvider closed forms for the first moments
 */
@NullMarked
module org.filon.kernels.bessel {
    requires org.filon.api;
    requires org.filon.special;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;

    provides OscillatoryKernel with
            BesselKernel.J,
            BesselKernel.Y,
            BesselKernel.Spherical,
            CosinePhaseKernel,
            DampedKernel.Linear,
            DampedKernel.J,
            DampedKernel.Y,
            DampedKernel.Hankel,
            AiryKernel.Ai,
            AiryKernel.Bi;
    provides InitialMomentProvider with
            BesselMoments.J,
            BesselMoments.Y,
            BesselMoments.Spherical,
            CosinePhaseKernel,
            DampedMoments.J,
            DampedMoments.Y,
            DampedMoments.Hankel,
            AiryMoments.Ai,
            AiryMoments.Bi;
}
