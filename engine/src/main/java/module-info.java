import org.jspecify.annotations.NullMarked;

/** Finds the kernels, derives their moment recurrences, and integrates. Start at {@link org.filon.engine.Filon}. */
@NullMarked
module org.filon.engine {
    requires transitive org.filon.api;
    requires transitive com.google.guice;
    // Guice is an automatic module, and so does not bring these two that it needs.
    requires com.google.common;
    requires jakarta.inject;
    requires transitive commons.math3;
    requires JTransforms;
    requires org.apache.commons.numbers.core;
    requires org.filon.special;
    requires static org.jspecify;

    exports org.filon.engine;

    uses org.filon.api.OscillatoryKernel;
    uses org.filon.api.MomentRecurrence;
    uses org.filon.api.InitialMomentProvider;
}
