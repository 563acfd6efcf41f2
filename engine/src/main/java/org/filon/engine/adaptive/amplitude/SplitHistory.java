package org.filon.engine.adaptive.amplitude;

import org.filon.special.numerics.basis.SeriesTail;

/**
 * How an amplitude's roughness has responded to splitting. Noise, and a wave that is not yet resolved, leave both halves as
 * rough as the whole. A singularity, a jump or a narrow peak stays in one half.
 *
 * @param uniform how many of the latest splits in a row left both halves as rough as the whole
 * @param localised how many other splits left this panel rough
 */
public record SplitHistory(int uniform, int localised) {
    static final SplitHistory NONE = new SplitHistory(0, 0);

    /** The last coefficients of noise vary by up to this factor from panel to panel, and a parent has a higher degree. */
    private static final double SCATTER = 4;

    static SplitHistory after(Interpolant parent, Interpolant child, Interpolant sibling) {
        SplitHistory before = parent.history();
        if (isAsRough(child, parent) && isAsRough(sibling, parent)) {
            return new SplitHistory(before.uniform + 1, before.localised);
        }
        return child.tail().kind() == SeriesTail.Kind.ROUGH ? new SplitHistory(0, before.localised + 1) : NONE;
    }

    private static boolean isAsRough(Interpolant child, Interpolant parent) {
        double top = child.tail().top();
        return child.tail().kind() == SeriesTail.Kind.ROUGH
                && top >= parent.tail().top() / SCATTER
                && top <= SCATTER * SCATTER * parent.tail().top();
    }
}
