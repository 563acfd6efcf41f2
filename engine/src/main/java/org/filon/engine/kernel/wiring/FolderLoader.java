package org.filon.engine.kernel.wiring;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Loads the classes of a plugin folder. Once closed it says so, where its superclass would call the class missing. */
final class FolderLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final Path folder;
    private volatile boolean closed;

    FolderLoader(Path folder, URL[] jars, ClassLoader parent) {
        super(jars, parent);
        this.folder = folder;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (closed) {
            throw new IllegalStateException("a plugin from " + folder + " is in use after its Filon was closed");
        }
        return super.findClass(name);
    }

    @Override
    public void close() throws IOException {
        closed = true;
        super.close();
    }
}
