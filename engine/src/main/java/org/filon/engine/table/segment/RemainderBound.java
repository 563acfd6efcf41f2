package org.filon.engine.table.segment;

/**
 * Bounds the integral of many bumps against exp(iωx), for the frequencies of one octave B ≤ ω &lt; 2B. No credit is taken
 * for cancellation between them. A bump of height d has an integral of at most d · min(width, 2/ω), and if it is smooth
 * and vanishes at its ends, 16d/(width · ω²). So the bound is flat + falling · B/ω + steep · (B/ω)².
 */
public final class RemainderBound {
    private final double base;
    private double flat;
    private double falling;
    private double steep;

    public RemainderBound(double base) {
        this.base = base;
    }

    /** Adds a bump, of whose height a part is smooth. */
    public void add(double width, double height, double smoothHeight) {
        if (base * width > 8) {
            falling += 2 * (height - smoothHeight) / base;
            steep += 16 * smoothHeight / base / (base * width);
        } else if (base * width > 2) {
            falling += 2 * height / base;
        } else {
            flat += height * width;
        }
    }

    /** Adds an error in a value at one point, whose term in an integration by parts is that over ω. */
    public void addStep(double height) {
        falling += height / base;
    }

    public double at(double rate) {
        double inverse = rate > base ? base / rate : 1;
        return flat + (falling + steep * inverse) * inverse;
    }
}
