import org.jspecify.annotations.NullMarked;

/** The tests that every kernel should pass. Extend {@link org.filon.testkit.KernelContract}. */
@NullMarked
module org.filon.testkit {
    requires transitive org.filon.api;
    requires transitive org.filon.engine;
    requires transitive org.junit.jupiter.api;
    requires org.filon.special;
    requires static org.jspecify;

    exports org.filon.testkit;

    uses org.filon.api.MomentRecurrence;
    uses org.filon.api.InitialMomentProvider;
}
