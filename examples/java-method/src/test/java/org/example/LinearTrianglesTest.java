package org.example;

import java.util.stream.Stream;
import org.hhoverify.junit.Verification;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class LinearTrianglesTest {
    @TestFactory
    Stream<DynamicNode> isRight() {
        // Linear triangles do lock, and plain conjugate gradients are too slow at ν = 0.4999.
        return Verification.of(new LinearTriangles()).except("locking").tests();
    }
}
