package org.hhoverify.internal.table;

/**
 * The name by which a table is known among other text.
 *
 * @param sized whether that is the name of a size; if not, it is the name of an error
 */
record Sought(Selection selection, boolean sized) {
    boolean matches(String name) {
        return sized ? isSize(name) : isError(name);
    }

    boolean isSize(String name) {
        return name.equalsIgnoreCase(selection.size()) || Heading.of(name).givesSizes();
    }

    boolean isError(String name) {
        return Heading.namesAnError(name)
                || (Heading.namesAField(name) && Heading.of(name) == Heading.MEASURED)
                || selection.measures(name);
    }
}
