package org.filon.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.cli.formula.Constants;
import org.filon.cli.output.Csv;
import org.filon.cli.output.Output;
import org.filon.cli.plot.FieldPicture;
import org.filon.cli.plot.Plot;
import org.filon.engine.Filon;
import org.filon.scattering.IncidentWave;
import org.filon.scattering.Screen;
import org.filon.scattering.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Scattering by a screen. */
@Command(
        name = "scatter",
        description = {
            "Scatter a wave off a sound-soft screen, and print the far field as t,re,im.",
            "The screen runs from (-1, 0) to (1, 0). Angles are in radians from the x axis."
        },
        footer = "  filon scatter --k 1e4 --theta pi/4 --angles pi/4,pi/2,3*pi/4")
final class ScatterCommand extends Subcommand {
    /** A residual above this, relative to the incident wave, earns a warning. */
    private static final double POOR_RESIDUAL = 1e-3;

    /** Several for each pixel of the plot. */
    private static final int PLOTTED_ANGLES = 4000;

    @Option(
            names = "--k",
            required = true,
            paramLabel = "K",
            order = 10,
            description = "The wavenumber, from 1e-6 to 1e8.")
    private String wavenumber = "";

    @Option(
            names = "--theta",
            required = true,
            paramLabel = "T",
            order = 11,
            description = "The direction in which the incident wave travels.")
    private String theta = "";

    @Option(
            names = "--angles",
            paramLabel = "T1,T2,...",
            order = 12,
            description = "The directions of the far field; needed unless something is drawn.")
    private @Nullable String angles;

    @Option(
            names = "--beam-width",
            paramLabel = "A",
            order = 13,
            description = "Send a Gaussian beam of this width, at least 1/k, in place of a plane wave.")
    private @Nullable String beamWidth;

    @Option(
            names = "--degree",
            paramLabel = "P",
            order = 14,
            description = "The polynomials' degree, from 0 to 20 (default 8); two more gain about a digit.")
    private @Nullable Integer degree;

    @Mixin
    private PlotFile plotFile = new PlotFile();

    @Option(
            names = "--picture",
            paramLabel = "FILE.png",
            order = 91,
            description = "Also paint the total field around the screen, for k up to 300.")
    private @Nullable Path picture;

    ScatterCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        double k = Constants.value("--k", wavenumber);
        IncidentWave wave = wave();
        double[] directions = directions();
        plotFile.check(this);
        checkPicture(k);
        Filon filon = loadFilon();
        try (Output output = openOutput()) {
            Screen screen = degree == null ? Screen.of(filon, k) : Screen.of(filon, k, degree);
            Solution solution = screen.solve(wave);
            report(screen, solution);
            Csv csv = new Csv().texts(List.of("t", "re", "im")).endRow();
            for (double t : directions) {
                Complex value = solution.farField(t);
                csv.number(t).number(value.re()).number(value.im()).endRow();
            }
            output.write(csv.bytes());
            output.commit();
            if (plotFile.isWanted()) {
                plotFile.write(plot(solution, wave), streams);
            }
            paint(solution);
            return SUCCESS;
        } catch (ArithmeticException e) {
            streams.note(String.valueOf(e.getMessage()));
            return FAILED_INTEGRAL;
        }
    }

    private IncidentWave wave() {
        double direction = Constants.value("--theta", theta);
        return beamWidth == null
                ? IncidentWave.plane(direction)
                : IncidentWave.gaussianBeam(direction, Constants.value("--beam-width", beamWidth));
    }

    private double[] directions() {
        if (angles != null) {
            return Constants.split(angles).stream()
                    .mapToDouble(angle -> Constants.value("--angles", angle))
                    .toArray();
        }
        if (picture == null && !plotFile.isWanted()) {
            throw new IllegalArgumentException("there is nothing to do; give --angles, --plot or --picture");
        }
        return new double[0];
    }

    private void report(Screen screen, Solution solution) {
        double residual = solution.residual();
        String report = String.format(Locale.ROOT, "%d unknowns, boundary residual %.1e", screen.unknowns(), residual);
        String remedy = beamWidth == null ? "raise --degree" : "raise --degree or --beam-width";
        streams.note(residual <= POOR_RESIDUAL ? report : report + "; the results may be as far off, so " + remedy);
    }

    private Plot plot(Solution solution, IncidentWave wave) {
        String source = beamWidth == null ? "a plane wave" : "a beam of width " + beamWidth;
        String title = "far field of " + source + " at k = " + wavenumber + ", \u03b8 = " + theta;
        Plot plot = new Plot(title, "far field", "direction t", -Math.PI, Math.PI, false).function("");
        // At large k the two main lobes are narrower than the spacing.
        double lobe = Math.acos(Math.cos(wave.theta()));
        DoubleStream spaced = IntStream.rangeClosed(0, PLOTTED_ANGLES)
                .mapToDouble(step -> Math.PI * (2.0 * step / PLOTTED_ANGLES - 1));
        DoubleStream.concat(spaced, DoubleStream.of(-lobe, lobe))
                .sorted()
                .forEach(t -> plot.add(0, t, solution.farField(t), 0));
        return plot;
    }

    /** Refuses, before the work, a picture that could not be made after it. */
    private void checkPicture(double k) throws IOException {
        if (picture == null) {
            return;
        }
        if (!picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new IllegalArgumentException("--picture writes PNG, so its file must end in .png: " + picture);
        }
        if (k > FieldPicture.MOST_WAVENUMBER) {
            throw new IllegalArgumentException("--picture needs k up to " + FieldPicture.MOST_WAVENUMBER
                    + ", since shorter waves fall between its pixels; --plot draws the far field for any k");
        }
        requireOutputApartFrom("--picture", picture);
        streams.open(picture).close();
    }

    private void paint(Solution solution) throws IOException {
        if (picture != null) {
            try (Output output = streams.open(picture)) {
                output.write(FieldPicture.png(solution));
                output.commit();
            }
        }
    }
}
