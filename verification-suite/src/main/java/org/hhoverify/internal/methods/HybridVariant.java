package org.hhoverify.internal.methods;

import java.util.function.Function;
import org.hhoverify.solver.internal.hho.CellSpace;
import org.hhoverify.solver.internal.hho.Scheme;
import org.hhoverify.solver.internal.hho.Settings;
import org.hhoverify.solver.internal.hho.Side;

/** A method that changes one choice of the paper's {@link Scheme}. */
public final class HybridVariant extends HybridMethod {
    private final Function<Settings, Scheme> scheme;

    private HybridVariant(String name, MethodOptions options, Function<Settings, Scheme> scheme) {
        super(name, options);
        this.scheme = scheme;
    }

    /** The weight γ/h_T in place of γ/h_F, which a tiny face cannot blow up. */
    public static HybridVariant scaledByCell(MethodOptions options) {
        return new HybridVariant("hho-ht", options, settings -> new Scheme(settings) {
            @Override
            protected double stabilisationLength(CellSpace space, Side side) {
                return space.diameter();
            }
        });
    }

    /** Cell degree k + 1. Then r_T drops out of Δ_TF, which leaves Lehrenfeld and Schöberl's π_F v_T − v_F. */
    public static HybridVariant hdg(MethodOptions options) {
        return new HybridVariant("hdg", options, settings -> new Scheme(settings) {
            @Override
            public int cellDegree() {
                return degree() + 1;
            }
        });
    }

    @Override
    public boolean isThePapers() {
        return false;
    }

    @Override
    public Scheme scheme(Settings settings) {
        return scheme.apply(settings);
    }
}
