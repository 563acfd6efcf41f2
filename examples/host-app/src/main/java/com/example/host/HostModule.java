package com.example.host;

import com.google.inject.AbstractModule;
import com.google.inject.name.Names;
import org.filon.api.InitialMomentProvider;

/** Puts the host's provider in the place of the one that comes with the kernel "quadratic". */
final class HostModule extends AbstractModule {
    private final InitialMomentProvider provider;

    HostModule(InitialMomentProvider provider) {
        this.provider = provider;
    }

    @Override
    protected void configure() {
        bind(InitialMomentProvider.class)
                .annotatedWith(Names.named("quadratic"))
                .toInstance(provider);
    }
}
