package org.filon.engine.kernel.wiring;

/**
 * An implementation of a service that has passed its checks.
 *
 * @param kernel the name of the kernel that it is, or serves
 * @param origin the jar or folder that it came from
 */
public record Plugin<T>(Service<T> service, String kernel, T instance, String origin) {
    String className() {
        return instance.getClass().getName();
    }

    String packageName() {
        return instance.getClass().getPackageName();
    }

    String describe() {
        return className() + " in " + origin;
    }
}
