package org.hhoverify.internal.catalogue.cell;

/** The local operators on random polyhedra, to degree 3. */
public final class PolyhedronProperties extends CellProperties {
    public PolyhedronProperties() {
        super(3);
    }
}
