import org.jspecify.annotations.NullMarked;

/** Exact phases and the special functions that kernels need. */
@NullMarked
module org.filon.special {
    requires transitive org.filon.api;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;

    exports org.filon.special;
}
