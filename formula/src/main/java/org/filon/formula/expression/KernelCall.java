package org.filon.formula.expression;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.filon.api.Parameter;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The detail of {@code kernel("name", omega, parameter=value, …)}. The node's operands are the frequency, a value for
 * each entry of {@code parameters}, and the argument x.
 *
 * @param parameters the names; that of a list is repeated for each member
 * @param kernel the kernel with its parameters set, once they are all known; the operands are then ω and x alone
 */
public record KernelCall(
        String name, List<String> parameters, @Nullable Kernel kernel) {
    /** Finds a call's kernel, and sets its parameters from the call's operands. */
    public static Node bind(Graph graph, Node node, Filon filon, Function<Node, DoubleUnaryOperator> compiler) {
        KernelCall call = node.detail(KernelCall.class);
        Kernel kernel = filon.kernel(call.name);
        for (int start = 0; start < call.parameters.size(); ) {
            String typed = call.parameters.get(start);
            List<Node> members = node.operands().subList(start + 1, call.parameters.lastIndexOf(typed) + 2);
            start += members.size();
            kernel = with(kernel, typed, members, compiler);
        }
        return graph.node(
                Operation.KERNEL, List.of(node.first(), node.last()), new KernelCall(call.name, List.of(), kernel));
    }

    private static Kernel with(
            Kernel kernel, String typed, List<Node> members, Function<Node, DoubleUnaryOperator> compiler) {
        Parameter declared = kernel.parameters().stream()
                .filter(parameter -> parameter.name().equalsIgnoreCase(typed))
                .findFirst()
                .orElse(null);
        if (declared == null) {
            // The kernel's refusal lists the valid names.
            return kernel.with(typed, 0);
        }
        Node only = members.get(0);
        boolean function = declared.kind() == Parameter.Kind.FUNCTION;
        if (function
                ? members.size() > 1 || only.hasOmega() || only.hasY() || only.hasComplex()
                : members.stream().anyMatch(member -> Double.isNaN(member.real()))) {
            throw new Refusal(
                    "the parameter " + typed + " of the kernel " + kernel.name() + " must be " + declared.range());
        }
        return function
                ? kernel.with(declared.name(), compiler.apply(only))
                : kernel.with(
                        declared.name(),
                        members.stream().mapToDouble(Node::real).toArray());
    }
}
