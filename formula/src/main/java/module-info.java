import org.jspecify.annotations.NullMarked;

/** Formulas, and the splitting of an integrand into amplitudes and kernels. Start at {@link org.filon.formula.Integrand}. */
@NullMarked
module org.filon.formula {
    requires transitive org.filon.engine;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires org.filon.special;
    requires static org.jspecify;

    exports org.filon.formula;
}
