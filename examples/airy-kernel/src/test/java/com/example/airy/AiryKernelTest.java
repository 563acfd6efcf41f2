package com.example.airy;

import java.util.List;
import org.filon.api.OscillatoryKernel;
import org.filon.testkit.KernelContract;
import org.filon.testkit.Sample;

class AiryKernelTest extends KernelContract {
    @Override
    protected OscillatoryKernel kernel() {
        return new AiryKernel();
    }

    @Override
    protected List<Sample> samples() {
        return List.of(Sample.on(-1, 1), Sample.on(0, 1), Sample.on(0.5, 2));
    }
}
