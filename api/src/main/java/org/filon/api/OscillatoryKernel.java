package org.filon.api;

import java.util.List;

/**
 * A named kernel h(x) with a frequency ω and parameters. Register an implementation twice: with {@code provides} in
 * {@code module-info.java}, and in {@code META-INF/services/org.filon.api.OscillatoryKernel}.
 */
public interface OscillatoryKernel {
    /** {@return the name that users choose it by: lower-case letters, digits and hyphens} */
    String name();

    /** {@return h(x) in plain text, such as {@code exp(i omega x^r)}} */
    String formula();

    /** {@return the parameters besides ω; none by default} */
    default List<Parameter> parameters() {
        return List.of();
    }

    /** {@return in plain text, the x and ω that {@link #waves} accepts} */
    default String domain() {
        return "any x, any omega";
    }

    /**
     * Says whether this kernel steps aside for another of the same name, in place of clashing with it. A kernel that is
     * added to a jar which users already have should, since a plugin of theirs may have taken the name. It is served only
     * by providers in its own Java package, and those step aside with it.
     *
     * @return false by default
     */
    default boolean givesWay() {
        return false;
    }

    /**
     * Sets the kernel up for one integral or one sweep. Work that does not depend on ω belongs here.
     *
     * @param arguments a value for every parameter, each within its declared range
     * @param range the whole range of integration, left end first; its ends may be infinite
     * @return the kernel as a function of ω
     * @throws IllegalArgumentException if the range or the arguments are outside the domain; the message is for users
     */
    WaveFamily waves(Arguments arguments, Interval range);
}
