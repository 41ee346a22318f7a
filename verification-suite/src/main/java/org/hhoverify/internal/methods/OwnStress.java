package org.hhoverify.internal.methods;

/** A solution of an isotropic linear problem whose stress is not the law's response to the strain that it reports. */
public interface OwnStress {
    /** As a Mandel vector. */
    double[] stress(int cell, double[] x);
}
