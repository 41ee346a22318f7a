package org.hhoverify.internal.catalogue.engine;

/** What the checks are about, and where the paper states it. */
public enum Claim {
    LAWS("§2, Assumptions 1 and 12", "The stress-strain laws"),
    SETTING("§3", "Polytopal meshes and L² projectors"),
    COMMUTING("§4.2", "The commuting property of G_T"),
    RECONSTRUCTION("§4.2", "The displacement reconstruction r_T"),
    STABILISATION("§4.3, Proposition 16", "The stabilisation s_T"),
    STABILITY("§4.3, Proposition 20", "Norm equivalence and Korn's inequality"),
    CONDENSATION("§4.1", "Static condensation"),
    UNIQUENESS("§4.4, Theorem 7", "Existence and uniqueness"),
    MINIMAL_REGULARITY("§4.4, Theorem 9", "Convergence at minimal regularity"),
    ERROR_ESTIMATE("§4.4, Theorem 14", "The error estimate"),
    LOCKING("§4.4, Remark 15", "No locking"),
    EQUILIBRIUM("§5, Lemma 17", "Virtual work, action and reaction"),
    TABLES("§6.1", "The convergence tables"),
    ENERGIES("§6.2", "The tensile and shear tests"),
    FINITE_STRAIN("", "Finite strain: large stretches and rotations"),
    OUTPUTS("", "Outputs: every figure that a solve reports"),
    INVARIANCE("", "Invariance: frames, numbering, units and linearity"),
    SUPPORTS("", "Supports and loads: each acts where it is stated"),
    CLASSIC("", "Classic benchmarks: published values and closed forms"),
    DEFECTS("", "Seeded defects: the checks can fail");

    private final String inThePaper;
    private final String subject;

    Claim(String inThePaper, String subject) {
        this.inThePaper = inThePaper;
        this.subject = subject;
    }

    /** The paper speaks of its own method alone. */
    String heading(boolean ofThePapersMethod) {
        return ofThePapersMethod && !inThePaper.isEmpty() ? subject + " (" + inThePaper + ")" : subject;
    }
}
