package org.ordino.engine.compile;

import java.util.List;
import org.ordino.engine.binary.Edge;
import org.ordino.engine.store.Layout;
import org.ordino.problem.Constraint;

/**
 * What the compiler makes of a problem.
 *
 * @param scopes by constraint number, over declared variables
 * @param definitions by constraint number; the first, where several share two variables
 * @param taskPairs empty until {@link TaskOrderCompiler} has made them from the machines
 * @param costVariable the one that equals the objective, or -1
 * @param contradictory whether compiling already showed that there is no solution
 */
public record Compiled(
    Layout layout,
    List<int[]> scopes,
    List<Constraint> definitions,
    List<Edge> edges,
    List<Posting> postings,
    List<Machine> machines,
    List<TaskPair> taskPairs,
    int costVariable,
    boolean contradictory) {}
