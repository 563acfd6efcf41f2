package org.filon.engine;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.InitialMomentProvider;
import org.filon.api.OscillatoryKernel;
import org.filon.engine.wiring.WiredKernel;

/** Says where kernels come from. */
public final class FilonBuilder {
    FilonBuilder() {}

    /** {@return a Filon with the kernels found} */
    public Filon build() {
        List<WiredKernel> found = new ArrayList<>();
        for (OscillatoryKernel kernel : java.util.ServiceLoader.load(OscillatoryKernel.class)) {
            InitialMomentProvider initial = null;
            for (InitialMomentProvider provider : java.util.ServiceLoader.load(InitialMomentProvider.class)) {
                initial = provider.kernel().equals(kernel.name()) ? provider : initial;
            }
            found.add(new WiredKernel(kernel, "", null, initial));
        }
        return new Filon(found, List.of());
    }
}
