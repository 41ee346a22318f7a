package org.hhoverify.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockingTest {
    /** The named elements' losses are GetFEM's, on two levels of the family of triangles. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            P4 in the displacement,   1.65, 1.55, false
            P3 in the strain,         1.82, 1.85, false
            P1 in the strain,         1.72, 2.18, true
            P2 as it levels off,      7.02, 7.57, true
            small though it worsens,  1.0,  1.4,  false
            proportional to lambda,   1e4,  1e4,  true
            """)
    void aLossLocksIfItWorsensOrIsGross(String name, double coarse, double fine, boolean locks) {
        Locking.Loss onCoarse = new Locking.Loss(coarse, 0.2);
        Locking.Loss onFine = new Locking.Loss(fine, 0.1);

        assertEquals(locks, fine > onFine.allowedAfter(onCoarse), name);
        assertEquals(locks, onFine.locks(onCoarse), name);
        assertEquals(locks, onCoarse.locks(onFine), name);
    }
}
