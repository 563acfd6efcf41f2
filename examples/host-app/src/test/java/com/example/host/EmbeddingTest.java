package com.example.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.filon.api.Complex;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
    @Test
    void integratesAndSweeps() {
        Filon filon = Filon.load();
        Kernel kernel = filon.kernel("monomial").with("r", 3);
        Integral result = filon.integrate(x -> 3 * x * x, kernel, 1e6, 0, 1);

        // Substituting y = x³ gives (exp(iω) − 1)/(iω).
        assertTrue(result.error() < 1e-13);
        assertEquals(Math.sin(1e6) / 1e6, result.value().re(), result.error());

        Amplitude f = Amplitude.complex(x -> new Complex(0, 3 * x * x));
        Options options = Options.defaults().withRelativeTolerance(1e-6);
        Spectrum spectrum = filon.sweep(f, kernel, 0, 1, options).at(10, 100, 1000);

        assertEquals(
                Math.sin(100) / 100,
                spectrum.get(1).value().im(),
                spectrum.get(1).error());
    }

    @Test
    void theHostsProviderIsUsedAndAgreesWithTheOneItReplaces() {
        FresnelMoments fresnel = new FresnelMoments();
        Filon own = Filon.builder().override(new HostModule(fresnel)).build();
        Filon plain = Filon.load();
        Integral found = own.integrate(Math::exp, own.kernel("quadratic"), 1e8, -1, 2);
        Integral expected = plain.integrate(Math::exp, plain.kernel("quadratic"), 1e8, -1, 2);
        assertTrue(fresnel.served() > 0);
        assertEquals(0, found.value().minus(expected.value()).abs(), found.error() + expected.error());
    }
}
