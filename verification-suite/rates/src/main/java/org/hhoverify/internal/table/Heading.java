package org.hhoverify.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column's name says that it holds. {@link Roles} holds that against its numbers. */
enum Heading {
    /** A mesh size. */
    SIZE("h|hmax|maxh|hmean|havg|dx|deltax|δx|(mesh|cell|element|grid|step)?(size|spacing|width|diameter)h?"
            + "|hmesh|meshh"),
    /** A count of cells. */
    CELLS("(n|nb|num|number|no)?(of)?(active)?(cells?|elements?|elems?|el|triangles|tets)(count)?"),
    /** Any other count that grows with refinement. */
    COUNT("n|(n|nb|num|number|no)?(of)?(dofs?|unknowns|nodes|vertices|points|faces|degreesoffreedom)(count)?"),
    /** The inverse of a size, in any dimension. */
    INVERSE("nx|hinv|invh|(n|cells|elements|divisions)per(side|edge|direction|dim|dimension)"),
    /** A length that serves as the size if nothing above does. */
    OTHER_SIZE("h[xyzkte]|d[yz]|δ[yz]|lc|(max|mean|avg|average)(cell|element|edge|mesh)(size|length|diameter)"
            + "|(cell|element|edge|characteristic)length|diam"),
    /** A count that serves as the size if nothing above does. */
    OTHER_COUNT(
            "n[yzetcv]|nnz|neqs?|nn",
            "(n|nb|num)?(cells|elements|elems|dofs?|unknowns|nodes|vertices|edges|faces|equations|nonzeros)|nb|num"),
    /** A step that shrinks with the mesh, or a power of h to compare with. */
    STEP("dt|δt|deltat|timestep(size)?|hmin|minh"),
    /** How many times the mesh was refined. */
    LEVEL("(n|nb|num|mesh|grid)?(levels?|lvl|lev|refinements?(level)?|refine|refs?|reflevel|cycle)|ℓ"),
    /** What tells the series of a long table apart. */
    KEY("k|deg|degree|family|method|scheme|law|case|lambda|mu"),
    /** A name or a number for the row. */
    LABEL("index|idx|id|i|row|no|run|step|mesh|grid|(mesh|file)?name|(mesh)?file|label|notes?|comments?|remarks?|date"
            + "|unnamed0"),
    /** Orders, or ratios of errors, that were computed elsewhere. */
    RATE("", "(orders?|rates?|eoc|ocv|ooc|slope|ratio)[0-9]*+"),
    /** What can only be a time or an amount of memory. */
    TIME("t(solve|assembly|setup|total|cpu|wall)", "(run|wall|cpu)?times?|timing|seconds|secs?|cpu|elapsed|memory|mem"),
    /** Any other cost, such as iterations or a condition number. "wall" may as well be where an error is taken. */
    COST("assembly|solve|setup|flops", TIME.word + "|wall|iterations?|n?iters?|n?its|cond(ition(ing)?)?"),
    /** A parameter, which is the same on each level. */
    SETTING(
            "ν|λ|μ|κ|γ",
            "(edge|cell|face|poly)?degree|angle|kappa|tol|tolerance|nu|poisson|young|penalty"
                    + "|gamma|radius|dim|dimension|reynolds|exact|analytic(al)?|threads|n?procs|ranks|cores"),
    RESIDUAL("", "residual"),
    /** A figure of the mesh, or an estimator's effectivity. */
    FIGURE(
            "(min|max)angle|cfl|courant|speedup",
            "(mesh)?(reg|regularity|skewness|anisotropy|quality)|aspect|distortion|effectivity|efficiency|i?eff"),
    /** Everything else, so that a column is never left unjudged merely because its name is unknown. */
    MEASURED("");

    private static final Pattern UNIT = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}0-9∞]++");
    /** As in "# 1:h 2:error". */
    private static final Pattern PLACE = Pattern.compile("^\\d++:");

    private static final Pattern INDEX_OF_A_NORM = Pattern.compile("(?<=\\b[LH])[_^](?=[12∞]|inf)");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}|\\d)(?=\\p{Lu})");
    private static final Pattern ONE_OVER = Pattern.compile(
            "(?iu)(^|[\\s(\\[=])([1l] ?/ ?(h|dx|δ ?x)(_?max)?|(h|dx)(\\^|\\*\\*)[({]?[-−]1[)}]?|h⁻¹)($|[\\s)\\]=])");
    private static final Pattern POWER_OF_H = Pattern.compile("h(\\^|\\*\\*)[\\d.]++|h[²³⁴]|O\\(h[^()]*+\\)");
    private static final Pattern NORM_BARS = Pattern.compile("‖|[|∣][^|∣]++[|∣]");

    private static final Pattern NORM_WORD = Pattern.compile("l[12∞]|h[12]|linf(ty|inity)?|hdiv|hcurl");
    private static final Pattern ERROR_WORD = Pattern.compile("(?!interr).*err.*|(semi)?norm|rmse?|" + NORM_WORD);
    private static final Pattern FIELD_WORD = Pattern.compile("[euvwσε]\\d?|u[xyzh]|sigma|stress|strain|disp\\w*+"
            + "|pressure|velocity|energy|flux|grad\\w*+|traction|temperature");

    private record Known(Heading heading, boolean error, boolean field) {}

    /** Each word of a long log is tried as a name, and the words recur. */
    private static final Map<String, Known> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KNOWN = 5_000;

    private final Pattern names;
    private final Pattern word;

    Heading(String names) {
        this(names, "");
    }

    /** @param word one that tells of this heading wherever it stands in a name */
    Heading(String names, String word) {
        this.names = Pattern.compile(names);
        this.word = Pattern.compile(word);
    }

    static Heading of(String name) {
        return known(name).heading;
    }

    private static Known known(String name) {
        if (KNOWN.size() > MOST_KNOWN) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(name, unused -> {
            List<String> words = words(name);
            boolean error = has(words, ERROR_WORD) || NORM_BARS.matcher(name).find();
            return new Known(of(name, error), error, has(words, FIELD_WORD));
        });
    }

    private static Heading of(String name, boolean error) {
        String bare = PLACE.matcher(UNIT.matcher(name).replaceAll(" ").strip()).replaceFirst("");
        if (ONE_OVER.matcher(name).find() && !error) {
            return INVERSE;
        }
        if (POWER_OF_H.matcher(name).matches()) {
            return STEP;
        }
        List<String> words = words(bare);
        if (words.isEmpty()) {
            return MEASURED;
        }
        String joined = String.join("", words);
        boolean barred = NORM_BARS.matcher(name).find();
        for (Heading heading : values()) {
            if (!barred && heading.names.matcher(joined).matches()) {
                return heading;
            }
        }
        String last = words.get(words.size() - 1);
        boolean rate = RATE.word.matcher(last).matches()
                || (!last.startsWith("err") && RATE.word.matcher(words.get(0)).matches());
        if (error || (rate && !has(words, FIGURE.word) && !has(words, SETTING.word))) {
            return rate ? RATE : MEASURED;
        }
        if (TIME.word.matcher(last).matches() || words.contains("seconds")) {
            return TIME;
        }
        return Stream.of(COST, FIGURE, RESIDUAL, SETTING, OTHER_COUNT)
                .filter(heading -> has(words, heading.word))
                .findFirst()
                .orElse(name.matches(".*[(\\[](m?s|sec)[)\\]]") ? COST : MEASURED);
    }

    static boolean namesAnError(String name) {
        return known(name).error;
    }

    /** Such as "stress" or "u": in a table of errors, the error of that field. */
    static boolean namesAField(String name) {
        return known(name).field;
    }

    /** Such as "L2" or "H^1", and nothing more. */
    static boolean isNorm(String name) {
        return NORM_WORD.matcher(String.join("", words(name))).matches();
    }

    /** Such as "[m]" or "(s)". */
    static boolean isUnit(String text) {
        return UNIT.matcher(text).matches();
    }

    /** In lower case, and with "NbEdgeDOFs" as three. */
    static List<String> words(String name) {
        String text =
                INDEX_OF_A_NORM.matcher(HUMP.matcher(name).replaceAll(" ")).replaceAll("");
        return Stream.of(NOT_A_WORD.split(text))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Whether the sizes can be had from such a column. */
    boolean givesSizes() {
        return this == SIZE || this == OTHER_SIZE || this == INVERSE || isCount();
    }

    boolean isCount() {
        return this == CELLS || this == COUNT || this == OTHER_COUNT;
    }

    private static boolean has(List<String> words, Pattern word) {
        return words.stream().anyMatch(word.asMatchPredicate());
    }
}
