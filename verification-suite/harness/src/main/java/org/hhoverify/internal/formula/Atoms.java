package org.hhoverify.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads the operands of a formula: numbers, names, calls, and what stands in brackets or between bars. */
final class Atoms {
    /** C's and Fortran's marks of precision. */
    private static final Pattern PRECISION = Pattern.compile("(?:f|_(?:[dw]p|8|real64))(?![\\p{L}\\p{N}_])");

    private static final Pattern OPENING = Pattern.compile("[(\\[{]");
    /** Julia writes sin.(x). */
    private static final Pattern CALL = Pattern.compile("\\.?\\(");

    private static final Pattern INDEX = Pattern.compile("\\[\\s*[0-9]+\\s*]");
    private static final Pattern MATLAB_INDEX = Pattern.compile("\\s*(?:[0-9]\\s*[),]|:)");
    private static final Pattern TRUE = Pattern.compile("[Tt]rue\\b");

    private final Parser parser;
    private final Cursor cursor;
    private final Scope scope;
    private final Graph graph;

    Atoms(Parser parser, Cursor cursor, Scope scope) {
        this.parser = parser;
        this.cursor = cursor;
        this.scope = scope;
        graph = scope.graph;
    }

    Expr next() {
        int start = cursor.position();
        if (!cursor.peek(Cursor.NUMBER).isEmpty()) {
            return number(start);
        }
        boolean ofLibrary = cursor.take(Spellings.LIBRARY);
        String name = cursor.peek(Cursor.NAME);
        if (cursor.take(Cursor.NAME)) {
            if (cursor.take(CALL)) {
                return call(name, ofLibrary, start);
            }
            return ofLibrary
                    ? graph.constant(Spellings.inLibrary(name)
                            .orElseThrow(
                                    () -> cursor.error(start, "of a library's constants, only pi and e are known")))
                    : lookUp(name, start);
        }
        if (cursor.take("|")) {
            Expr inner = parser.sum();
            cursor.expect("|", "'|' to close the '|' at column " + (start + 1));
            return inner.apply(Op.ABS);
        }
        return bracketed(start);
    }

    private Expr number(int start) {
        String number = cursor.peek(Cursor.NUMBER);
        // In 2.^x the dot belongs to the operator.
        cursor.take(number.endsWith(".") && cursor.sees(number + "^") ? number.replace(".", "") : number);
        if (cursor.position() == start + number.length()
                && number.contains(".")
                && !(cursor.sees("f") && scope.names.containsKey("f"))) {
            cursor.take(PRECISION);
        }
        double value = Double.parseDouble(number.replaceAll("[dD]", "e"));
        if (Double.isInfinite(value)) {
            throw cursor.error(start, "the number is too large");
        }
        return graph.constant(value);
    }

    private Expr bracketed(int start) {
        String opening = cursor.peek(OPENING);
        if (!cursor.take(OPENING)) {
            throw cursor.unexpected("a number, a name or '('");
        }
        int inside = cursor.position();
        Expr inner = parser.choice();
        boolean isCondition = parser.isCondition(inside);
        String closing = String.valueOf(Layout.closingOf(opening.charAt(0)));
        cursor.expect(closing, "'" + closing + "' to close the '" + opening + "' at column " + (start + 1));
        return isCondition ? parser.asCondition(start, inner) : inner;
    }

    private Expr lookUp(String name, int start) {
        String index = cursor.peek(INDEX).replaceAll("\\D", "");
        if (!index.isEmpty()) {
            return component(name, index, start);
        }
        if (name.equals("e")
                && !scope.names.containsKey(name)
                && !cursor.peek(Parser.POWER).isEmpty()) {
            return graph.constant(Math.E);
        }
        return Spellings.value(name, scope).orElseThrow(() -> cursor.error(start, Hints.name(name, scope)));
    }

    /** Of the position x, or of the normal n where there is one. */
    private Expr component(String vector, String index, int start) {
        String axis = index.matches("[012]") ? Scope.COORDINATES.get(Integer.parseInt(index)) : "";
        Expr value = axis.isEmpty() || !vector.matches("[xn]")
                ? null
                : scope.names.get(vector.equals("x") ? axis : vector + axis);
        if (value == null) {
            throw cursor.error(
                    start,
                    "there is no " + vector + "[" + index
                            + "]; indices count from 0, so x[0] is x, x[1] is y, and in 3D x[2] is z");
        }
        cursor.take(INDEX);
        return value;
    }

    private Expr call(String name, boolean ofLibrary, int start) {
        if (!ofLibrary && Spellings.value(name, scope).isPresent()) {
            throw cursor.error(
                    start,
                    "'" + name + "' is not a function; "
                            + (cursor.peek(MATLAB_INDEX).isEmpty()
                                    ? "for a product, write " + name + "*(...)"
                                    : "the coordinates are x, y and z"));
        }
        return switch (name) {
            case "if", "where", "ifelse", "conditional" -> choice(name);
            case "Piecewise" -> pieces();
            case "And", "logical_and" -> joined(name, start, Functions::and);
            case "Or", "logical_or" -> joined(name, start, Functions::or);
            case "lt", "le", "gt", "ge" -> parser.asCondition(start, function(name, start));
            default -> function(name, start);
        };
    }

    private Expr joined(String name, int start, BinaryOperator<Expr> connective) {
        List<Expr> conditions = arguments(name, start, parser::condition);
        return parser.asCondition(start, conditions.stream().reduce(connective).orElseThrow());
    }

    private Expr function(String name, int start) {
        Functions.Definition function =
                Functions.named(name).orElseThrow(() -> cursor.error(start, Hints.function(name)));
        List<Expr> arguments = arguments(name, start, parser::choice);
        if (arguments.size() != function.arity()) {
            throw cursor.error(
                    start,
                    name + " takes " + (function.arity() == 1 ? "one argument" : "two arguments") + ", not "
                            + arguments.size());
        }
        return function.body().apply(arguments.get(0), arguments.get(arguments.size() - 1));
    }

    private List<Expr> arguments(String name, int start, Supplier<Expr> argument) {
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(argument.get());
        } while (cursor.take(","));
        cursor.expect(")", "')' to close " + name + "( at column " + (start + 1));
        return arguments;
    }

    private Expr choice(String name) {
        Expr condition = parser.condition();
        cursor.expect(",", "',' after the condition");
        Expr then = parser.choice();
        cursor.expect(",", "',' and the value where the condition does not hold");
        Expr otherwise = parser.choice();
        cursor.expect(")", "')' to close " + name + "(");
        return graph.apply(Op.IF, condition, then, otherwise);
    }

    /** SymPy's pairs of a value and a condition. The first that holds counts, and where none does there is no value. */
    private Expr pieces() {
        List<Expr> values = new ArrayList<>();
        List<Expr> conditions = new ArrayList<>();
        do {
            cursor.expect("(", "a pair such as (x, x < 0.5)");
            values.add(parser.choice());
            cursor.expect(",", "',' and a condition, or True");
            conditions.add(cursor.take(TRUE) ? graph.constant(1) : parser.condition());
            cursor.expect(")", "')' to close the pair");
        } while (cursor.take(","));
        cursor.expect(")", "')' to close Piecewise(");
        Expr result = graph.constant(Double.NaN);
        for (int i = values.size() - 1; i >= 0; i--) {
            result = graph.apply(Op.IF, conditions.get(i), values.get(i), result);
        }
        return result;
    }
}
