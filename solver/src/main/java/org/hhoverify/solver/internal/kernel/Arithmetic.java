package org.hhoverify.solver.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Fused multiply-add where the processor has it. Elsewhere {@link Math#fma} is emulated, a thousand times slower. */
final class Arithmetic {
    static final boolean FUSED = hasFusedMultiplyAdd();

    private Arithmetic() {}

    static double multiplyAdd(double x, double y, double sum) {
        return FUSED ? Math.fma(x, y, sum) : x * y + sum;
    }

    private static boolean hasFusedMultiplyAdd() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return false;
        }
    }
}
