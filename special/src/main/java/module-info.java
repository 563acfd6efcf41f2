import org.jspecify.annotations.NullMarked;

/** Exact phases and the special functions that kernels need. */
@NullMarked
@SuppressWarnings("module") // The modules that get the qualified export are compiled later.
module org.filon.special {
    requires transitive org.filon.api;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    // Only the engine takes transforms that long, and it brings this.
    requires static JTransforms;
    requires static org.jspecify;

    exports org.filon.special;
    exports org.filon.special.numerics to
            org.filon.engine,
            org.filon.formula,
            org.filon.kernels.bessel,
            org.filon.kernels.hankel,
            org.filon.kernels.polynomial,
            org.filon.kernels.singular,
            org.filon.scattering;
    exports org.filon.special.numerics.basis to
            org.filon.engine,
            org.filon.kernels.polynomial;
}
