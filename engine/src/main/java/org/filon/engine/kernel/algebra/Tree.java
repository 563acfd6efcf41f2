package org.filon.engine.kernel.algebra;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** An expression with its different leaves numbered, so that one that occurs twice is sampled once. Immutable. */
public final class Tree {
    private final Expression expression;
    private final List<Expression.Leaf> leaves = new ArrayList<>();
    private final IdentityHashMap<Expression.Leaf, Integer> numbers = new IdentityHashMap<>(4);

    private boolean hasSums;

    public Tree(Expression expression) {
        this.expression = expression;
        number(expression);
    }

    private void number(Expression node) {
        if (node instanceof Expression.Leaf leaf) {
            int known = leaves.indexOf(leaf);
            numbers.put(leaf, known < 0 ? leaves.size() : known);
            if (known < 0) {
                leaves.add(leaf);
            }
        }
        hasSums |= node instanceof Expression.Sum || node instanceof Expression.RealPart;
        node.operands().forEach(this::number);
    }

    /** Whether anything is added, so that it may cancel. */
    public boolean hasSums() {
        return hasSums;
    }

    /** Returns the different leaves, in the order of their numbers. */
    public List<Expression.Leaf> leaves() {
        return leaves;
    }

    /** Evaluates the expression. The function is called once for each number of a leaf. */
    public <T> T evaluate(Algebra<T> algebra, IntFunction<T> ofLeaf) {
        List<T> values = new ArrayList<>(leaves.size());
        for (int k = 0; k < leaves.size(); k++) {
            values.add(ofLeaf.apply(k));
        }
        return algebra.evaluate(expression, leaf -> values.get(Objects.requireNonNull(numbers.get(leaf))));
    }
}
