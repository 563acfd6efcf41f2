import org.jspecify.annotations.NullMarked;

/** The {@code filon} command. It has no Java API. */
@NullMarked
module org.filon.cli {
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires java.desktop;
    requires me.tongfei.progressbar;
    requires org.filon.engine;
    requires org.filon.formula;
    requires org.filon.scattering;
    requires static org.jspecify;

    opens org.filon.cli to
            info.picocli;
}
