package org.filon.engine.support;

/** The ways in which a result is reached. Each counts its work in the {@link RouteLog} of the thread, if one is open. */
public enum Route {
    SINUSOID_MOMENTS("sets of moments of a sinusoid, in closed form"),
    FORWARD_RECURRENCE("recurrences run forwards"),
    BOUNDARY_VALUE_PROBLEM("recurrences solved as boundary-value problems"),
    CLOSED_FORM_STARTS("sets of starting values from a kernel's closed forms"),
    SERIES_STARTS("sets of starting values from series"),
    SAMPLED_WAVE("parts on which the kernel was sampled"),
    HAND_OVER("parts handed over to simpler waves"),
    PRINCIPAL_VALUE("principal values"),
    FACTOR_MOMENTS("parts served by the moments of the only factor"),
    MODES("parts expanded in modes"),
    RICCATI("factors split into modes by Riccati's equation"),
    DEMODULATION("factors split into modes by demodulation"),
    PHASE_AS_VARIABLE("modes integrated with their phase as the variable"),
    SINGULAR_FACTOR("singular parts on the moments of the singular factor"),
    POWER_WEIGHT("singular ends integrated against a power"),
    SUBDIVISION("parts split for their moments"),

    SINGLE_PANEL("integrals on a single panel"),
    FOURIER_BASIS("integrals in the Fourier basis"),
    MESH("sums over a mesh"),
    SMOOTH_CUTOFF("tails summed under a smooth cut-off"),
    PRONY_OF_AMPLITUDE("extrapolations of the amplitude"),
    PRONY_OF_INTEGRAND("extrapolations of the integrand"),

    ONE_BY_ONE("integrals taken one by one"),
    BY_PARTS("integrals by parts, in vector lanes"),
    INTERPOLATION("integrals interpolated in omega"),
    REGRESSION("integrals fitted in omega as sums of waves"),
    MOMENT_MATRIX("nodes of fits, by a matrix of moments"),
    CACHED_MOMENTS("panels whose moments an earlier sweep had kept"),

    FFT("frequencies by the non-uniform FFT"),
    EVEN_GRID("even intervals spread for the FFT by stored responses"),
    FOURIER_SUM("frequencies by direct Fourier sums"),
    NEAR_SUM("frequencies by values of the kernel g(omega x)"),
    FAR_SUM("frequencies by the asymptotic series of g(omega x)"),
    PROJECTION("blocks of intervals projected on polynomials"),
    LEVIN("blocks of intervals by Levin's collocation"),
    INTERVAL_MOMENTS("intervals with moments of their own"),
    WEIGHTED_DATA("weights moved from the kernel to the data"),
    ADAPTIVE_PART("tails and singular intervals of a table, integrated as functions");

    private final String unit;

    Route(String unit) {
        this.unit = unit;
    }

    /** Counts one use. */
    public void count() {
        count(1);
    }

    public void count(long uses) {
        RouteLog log = RouteLog.current();
        if (log != null) {
            log.add(this, uses);
        }
    }

    /** Says what is counted, in the plural. */
    String unit() {
        return unit;
    }
}
