package org.hhoverify.internal.catalogue.cell;

/** The local operators on random polygons, to degree 6. */
public final class PolygonProperties extends CellProperties {
    public PolygonProperties() {
        super(2);
    }
}
