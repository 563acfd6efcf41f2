package org.filon.kernels.hankel;

import java.util.List;
import org.filon.api.OscillatoryKernel;
import org.filon.testkit.KernelContract;
import org.filon.testkit.Sample;

class HankelContractTest extends KernelContract {
    @Override
    protected OscillatoryKernel kernel() {
        return new HankelKernel();
    }

    @Override
    protected List<Sample> samples() {
        return List.of(
                Sample.on(0, 1),
                Sample.on(0, 1).with("beta", 1),
                Sample.on(-1, 1).with("beta", -1).with("c", 0.3),
                Sample.on(0, 2).with("beta", -1.0000001).with("c", -0.01),
                Sample.on(-1, 0.5).with("nu", -0.4).with("beta", -2.5),
                Sample.on(0.5, 3).with("nu", 7.5).with("beta", -0.6));
    }
}
