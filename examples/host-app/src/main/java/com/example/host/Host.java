package com.example.host;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.filon.engine.Filon;
import org.filon.engine.FilonBuilder;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;

/** Integrates 1/(1 + x²) over [−1, 1] against the kernel that a properties file names. */
public final class Host {
    private Host() {}

    public static void main(String[] arguments) throws IOException {
        Properties settings = new Properties();
        try (Reader file = Files.newBufferedReader(Path.of(arguments.length > 0 ? arguments[0] : "host.properties"))) {
            settings.load(file);
        }
        try {
            run(settings);
        } catch (IllegalArgumentException | IllegalStateException refused) {
            System.err.println(refused.getMessage());
            System.exit(2);
        }
    }

    private static void run(Properties settings) {
        FresnelMoments fresnel = new FresnelMoments();
        FilonBuilder builder = Filon.builder().override(new HostModule(fresnel));
        if (settings.containsKey("plugins")) {
            builder.pluginFolder(Path.of(settings.getProperty("plugins")));
        }
        try (Filon filon = builder.build()) {
            filon.loadFailures().forEach(System.err::println);
            integrate(filon, settings);
        }
        System.out.println("panels served by the host's provider: " + fresnel.served());
    }

    private static void integrate(Filon filon, Properties settings) {
        Kernel kernel = filon.kernel(settings.getProperty("kernel", "linear"));
        for (String key : settings.stringPropertyNames()) {
            if (key.startsWith("parameter.")) {
                double value = Double.parseDouble(settings.getProperty(key));
                kernel = kernel.with(key.substring("parameter.".length()), value);
            }
        }
        double omega = Double.parseDouble(settings.getProperty("omega", "1"));
        Integral result = filon.integrate(x -> 1 / (1 + x * x), kernel, omega, -1, 1);

        System.out.println(kernel.formula() + ": " + result.value());
        System.out.println("status " + result.status().label() + ", error " + result.error());
    }
}
