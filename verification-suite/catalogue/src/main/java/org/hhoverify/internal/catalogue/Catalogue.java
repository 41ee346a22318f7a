package org.hhoverify.internal.catalogue;

import org.hhoverify.internal.catalogue.cell.PolygonProperties;
import org.hhoverify.internal.catalogue.cell.PolyhedronProperties;
import org.hhoverify.internal.catalogue.classic.ClassicChecks;
import org.hhoverify.internal.catalogue.contract.PromiseChecks;
import org.hhoverify.internal.catalogue.contract.RefusalChecks;
import org.hhoverify.internal.catalogue.engine.Engines;
import org.hhoverify.internal.catalogue.finite.ExactChecks;
import org.hhoverify.internal.catalogue.finite.FiniteLawChecks;
import org.hhoverify.internal.catalogue.finite.IdentityChecks;
import org.hhoverify.internal.catalogue.invariance.PlaneSolveProperties;
import org.hhoverify.internal.catalogue.invariance.SpaceSolveProperties;
import org.hhoverify.internal.catalogue.law.AssumptionChecks;
import org.hhoverify.internal.catalogue.law.LawChecks;
import org.hhoverify.internal.catalogue.outputs.OutputChecks;
import org.hhoverify.internal.catalogue.outputs.OutputOrderChecks;
import org.hhoverify.internal.catalogue.published.EnergyChecks;
import org.hhoverify.internal.catalogue.published.ReferenceChecks;
import org.hhoverify.internal.catalogue.published.TableChecks;
import org.hhoverify.internal.check.Suite;

/** The classes of checks, from the cheapest and most basic on. */
public final class Catalogue {
    public static final Suite CHECKS = Engines.suite(
            MeshChecks.class,
            LawChecks.class,
            AssumptionChecks.class,
            PolygonProperties.class,
            PolyhedronProperties.class,
            PatchChecks.class,
            SupportChecks.class,
            RefusalChecks.class,
            PromiseChecks.class,
            EquilibriumChecks.class,
            CondensationChecks.class,
            NewtonChecks.class,
            StabilityChecks.class,
            OrderChecks.class,
            LockingChecks.class,
            SingularChecks.class,
            ClassicChecks.class,
            ReferenceChecks.class,
            EnergyChecks.class,
            TableChecks.class,
            LoadStepChecks.class,
            OutputChecks.class,
            OutputOrderChecks.class,
            FiniteLawChecks.class,
            ExactChecks.class,
            IdentityChecks.class,
            PlaneSolveProperties.class,
            SpaceSolveProperties.class);

    private Catalogue() {}
}
