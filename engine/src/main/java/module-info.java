import org.jspecify.annotations.NullMarked;

/** Finds the kernels, derives their moment recurrences, and integrates. Start at {@link org.filon.engine.Filon}. */
@NullMarked
@SuppressWarnings("module") // The modules that get the qualified export are compiled later.
module org.filon.engine {
    requires transitive org.filon.api;
    requires transitive com.google.guice;
    // Guice is an automatic module, and so does not bring these two that it needs.
    requires com.google.common;
    requires jakarta.inject;
    requires transitive commons.math3;
    // The FFT of org.filon.special, for which that module alone has no use.
    requires JTransforms;
    requires org.apache.commons.numbers.core;
    requires org.filon.special;
    requires static org.jspecify;

    exports org.filon.engine;
    exports org.filon.engine.support to
            org.filon.cli,
            org.filon.formula;

    uses org.filon.api.OscillatoryKernel;
    uses org.filon.api.MomentRecurrence;
    uses org.filon.api.InitialMomentProvider;
}
