package org.hhoverify.solver.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Finds the Vector API. Either the JVM has it from {@code --add-modules jdk.incubator.vector}, or {@code --add-exports
 * java.base/jdk.internal.module=ALL-UNNAMED} lets it be loaded on demand, which prints no warning at start-up.
 */
final class VectorLoader {
    private static final String MODULE = "jdk.incubator.vector";

    private VectorLoader() {}

    /** Null if this JVM cannot run them. */
    static @Nullable Kernels kernels() {
        if (!Arithmetic.FUSED) {
            return null;
        }
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return Class.forName("org.hhoverify.solver.internal.kernel.VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError absent) {
            return null;
        }
    }
}
