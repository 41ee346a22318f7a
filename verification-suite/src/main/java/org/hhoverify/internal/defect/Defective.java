package org.hhoverify.internal.defect;

import org.hhoverify.internal.methods.HybridMethod;
import org.hhoverify.internal.methods.MethodOptions;

/** The base of a method that passes itself off as the paper's. */
class Defective extends HybridMethod {
    Defective() {
        super("hho", MethodOptions.DEFAULTS);
    }
}
