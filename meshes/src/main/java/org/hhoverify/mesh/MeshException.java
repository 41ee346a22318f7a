package org.hhoverify.mesh;

/** A mesh that cannot be read, built or written. The message is "location: cause", ready to print. */
public final class MeshException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What is wrong. Later versions may add kinds. */
    public enum Kind {
        /** No such file or family, or the file cannot be opened. */
        NOT_FOUND,
        /** The file breaks the rules of its format: it is truncated, a count lies, a number is not one. */
        MALFORMED,
        /** The input is valid, but of a sort that is not handled. */
        UNSUPPORTED,
        /** Beyond a stated limit, or beyond the heap. */
        TOO_LARGE,
        MISSING_VERTEX,
        /** A coordinate is NaN, infinite or out of range. */
        BAD_COORDINATE,
        ZERO_MEASURE,
        SELF_INTERSECTION,
        OVERLAP,
        /** A face has three cells, or an edge has more than two faces of one cell. */
        NON_MANIFOLD,
        OPEN_CELL,
        /** Cells touch along faces that cannot be joined. */
        NONMATCHING,
        /** A region is unknown, or lists what the mesh does not have. */
        BAD_REGION
    }

    private final Kind kind;
    private final String location;

    public MeshException(Kind kind, String location, String cause) {
        super(location.isEmpty() ? cause : location + ": " + cause);
        this.kind = kind;
        this.location = location;
    }

    public Kind kind() {
        return kind;
    }

    /** The file and the line, cell or vertex, as far as they are known; may be empty. */
    public String location() {
        return location;
    }
}
