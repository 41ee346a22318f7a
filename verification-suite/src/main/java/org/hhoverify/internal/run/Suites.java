package org.hhoverify.internal.run;

import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.check.Suite;
import org.hhoverify.internal.defect.DefectChecks;

/** The suites that ship with the product. */
public final class Suites {
    /** The catalogue, then its check of itself. */
    public static final Suite CATALOGUE = Catalogue.CHECKS.then(Suite.of(DefectChecks.class));

    private Suites() {}
}
