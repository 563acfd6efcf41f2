import org.jspecify.annotations.NullMarked;

/** The interfaces that a kernel implements, and the values that cross them. It needs nothing at run time. */
@NullMarked
module org.filon.api {
    requires static org.jspecify;

    exports org.filon.api;
}
