import org.jspecify.annotations.NullMarked;

/** High-frequency scattering by a sound-soft screen. Start at {@link org.filon.scattering.Screen}. */
@NullMarked
module org.filon.scattering {
    requires transitive org.filon.engine;
    requires ejml.core;
    requires ejml.zdense;
    requires org.apache.commons.numbers.core;
    requires org.filon.special;
    requires static org.jspecify;

    exports org.filon.scattering;
}
