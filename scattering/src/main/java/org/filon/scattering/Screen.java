package org.filon.scattering;

import java.util.Arrays;
import java.util.Objects;
import org.filon.api.Complex;
import org.filon.engine.Filon;

/**
 * The screen at one wavenumber k, factorised and ready for any incident wave. Immutable and safe to share between
 * threads.
 *
 * <pre>{@code
 * Screen screen = Screen.of(Filon.load(), 1e4);
 * Solution solution = screen.solve(IncidentWave.plane(Math.PI / 4));
 * Complex forward = solution.farField(Math.PI / 4);
 * }</pre>
 *
 * <p>The method is hybrid numerical-asymptotic collocation. The density is that of geometrical optics plus a wave from
 * each edge, whose amplitude is a piecewise polynomial on a graded mesh; Sφ = uᵢ is imposed by least squares. The number
 * of unknowns grows like log k.
 *
 * <p>It needs the kernels {@code hankel}, {@code linear} and {@code phase}. An argument outside its stated range throws
 * {@link IllegalArgumentException}, and an integral that fails throws {@link ArithmeticException}.
 */
public final class Screen {
    private static final int DEFAULT_DEGREE = 8;

    /** The time grows like the cube of the degree, and the error stops falling at about 16. */
    private static final int MOST_DEGREE = 20;

    private final Filon filon;
    private final double k;
    private final Mesh mesh;
    private final SingleLayer layer;
    private final double[] points;

    // The screen is its own mirror image, which splits the system into two of half the size.
    private final DampedLeastSquares even;
    private final DampedLeastSquares odd;

    private Screen(Filon filon, double k, int degree) {
        this.filon = filon;
        this.k = k;
        mesh = new Mesh(k, degree);
        layer = new SingleLayer(filon, k, mesh);
        points = mesh.collocationPoints();
        Complex[][] evenRows = new Complex[points.length][];
        Complex[][] oddRows = new Complex[points.length][];
        for (int row = 0; row < points.length; row++) {
            Complex[] near = layer.fromNearEdge(points[row]);
            Complex[] far = layer.fromFarEdge(points[row]);
            evenRows[row] = Vectors.halfSum(near, 1, far);
            oddRows[row] = Vectors.halfSum(near, -1, far);
        }
        even = new DampedLeastSquares(evenRows);
        odd = new DampedLeastSquares(oddRows);
    }

    /**
     * Assembles and factorises the system with polynomials of degree 8. For a plane wave, the far field is then within
     * about 10⁻⁶ of its peak, and from k = 10⁴ on within 10⁻⁸ unless the wave is near grazing.
     *
     * @param filon the integrator
     * @param k the wavenumber, from 10⁻⁶ to 10⁸
     * @return the screen
     */
    public static Screen of(Filon filon, double k) {
        return of(filon, k, DEFAULT_DEGREE);
    }

    /**
     * Assembles and factorises the system.
     *
     * @param filon the integrator
     * @param k the wavenumber, from 10⁻⁶ to 10⁸
     * @param degree that of the polynomials, from 0 to 20; two more gain about a digit
     * @return the screen
     */
    public static Screen of(Filon filon, double k, int degree) {
        Checks.wavenumber(k);
        if (degree < 0 || degree > MOST_DEGREE) {
            throw new IllegalArgumentException("the degree must be from 0 to " + MOST_DEGREE + ", not " + degree);
        }
        return new Screen(Objects.requireNonNull(filon, "filon"), k, degree);
    }

    /**
     * Computes the geometrical-optics term SV₀ at a point of the screen, as one Hankel integral on each side of the
     * point. V₀ = −2 sgn(sin θ) ∂uᵢ/∂y is the density that an unbounded screen would carry.
     *
     * @param filon the integrator
     * @param k the wavenumber, from 10⁻⁶ to 10⁸
     * @param wave the incident wave, whose width is at least 1/k
     * @param s the point, from −1 to 1
     * @return SV₀(s), to about 10⁻¹² of the incident wave or of its own size
     */
    public static Complex geometricalOptics(Filon filon, double k, IncidentWave wave, double s) {
        Checks.wavenumber(k);
        if (!(Math.abs(s) <= 1)) {
            throw new IllegalArgumentException("a point of the screen must be from -1 to 1, not " + s);
        }
        Edge edge = Edge.nearest(s);
        return new GeometricalOptics(filon, k, wave).singleLayer(edge, edge.distance(s));
    }

    /** {@return the wavenumber k} */
    public double wavenumber() {
        return k;
    }

    /** {@return the number of unknowns} */
    public int unknowns() {
        return 2 * mesh.size();
    }

    /**
     * Solves for one incident wave, in a small part of the time that the factorisation took.
     *
     * @param wave the incident wave, whose width is at least 1/k
     * @return the density and the fields
     */
    public Solution solve(IncidentWave wave) {
        GeometricalOptics optics = new GeometricalOptics(filon, k, Objects.requireNonNull(wave, "wave"));
        Complex[] left = rightSide(optics, Edge.LEFT);
        Complex[] right = rightSide(optics, Edge.RIGHT);
        // These are the sum and the difference of the two edges' coefficients.
        Complex[] sum = even.solve(Vectors.halfSum(left, 1, right));
        Complex[] difference = odd.solve(Vectors.halfSum(left, -1, right));
        Density density =
                new Density(optics, mesh, Vectors.halfSum(sum, 1, difference), Vectors.halfSum(sum, -1, difference));
        return new Solution(density, layer);
    }

    private Complex[] rightSide(GeometricalOptics optics, Edge edge) {
        return Arrays.stream(points).mapToObj(d -> optics.defect(edge, d)).toArray(Complex[]::new);
    }
}
