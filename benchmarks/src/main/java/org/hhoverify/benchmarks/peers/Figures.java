package org.hhoverify.benchmarks.peers;

/** One solver's figures on one mesh. GetFEM has no warm-up and one thread, so its two times are the same. */
record Figures(int cells, double coreMicroseconds, double warmSeconds, double coldSeconds, double strainError) {
    /** Relative. The two codes scale the stabilisation by different lengths, which moves the error by about 1%. */
    private static final double EQUAL_ERRORS = 0.02;

    boolean solvesTheSameAs(Figures peer) {
        return cells == peer.cells && Math.abs(strainError / peer.strainError - 1) <= EQUAL_ERRORS;
    }
}
