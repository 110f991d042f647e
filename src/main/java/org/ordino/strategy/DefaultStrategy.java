package org.ordino.strategy;

import org.ordino.strategy.features.Feature;
import org.ordino.strategy.tree.Fork;
import org.ordino.strategy.tree.StrategyTree;

/**
 * What {@code default} stands for. Rotating orders and values is insurance against a bad start in a
 * structured problem; on random tables it only costs, three to five times over. Internal: not part
 * of the Java API.
 */
public final class DefaultStrategy {
  private static final double RANDOM_VARIETY = 0.9;

  public static final String FOR_STRUCTURE =
      "rotate(pick/dom(credit=first),chs); values=rotate(saved,min,belief); restarts=geometric(10,1.1); cliques=on; nogoods=on; sequencing=alternate";
  public static final String FOR_RANDOM_TABLES =
      "dom/wdeg; branching=d-way; restarts=geometric(10,1.5); cliques=on; nogoods=on";

  private static final String NEIGHBOURHOODS =
      "lns=erwa(random(@each),run(@each),window(@tasks,keep=order),random(@tasks,keep=order),complete=1,thaw=0.05)";

  public static final String FOR_OPTIMISATION =
      "rotate(pick/dom(reset=30),chs,frba,dom/wdeg); values=rotate(best(objective),saved,max,belief); restarts=geometric(10,1.1); cliques=on; nogoods=on;"
          + " stages=opening(rotate(sequence(stage(@tasks,earliest,min),stage(@items,efficiency,max)),decision),decision);"
          + " sequencing=alternate; "
          + NEIGHBOURHOODS;

  public static final String LINE = lineWith(FOR_STRUCTURE, FOR_OPTIMISATION);

  /** Rotations turn at restarts, so without those only their first members are left. */
  static final String FIRST_RUN =
      lineWith(
          "pick/dom; values=saved; cliques=on",
          "pick/dom; values=best(objective); cliques=on; " + NEIGHBOURHOODS);

  private DefaultStrategy() {}

  /** The leaf for a modeller's problems. */
  public static Strategy forStructure(boolean optimises) {
    return Strategy.parse(optimises ? FOR_OPTIMISATION : FOR_STRUCTURE);
  }

  /** What {@link #LINE} parses to, with each leaf left until it is needed. */
  static StrategyTree tree() {
    return Fork.deferred(
        Feature.OPTIMISES,
        0,
        () ->
            Fork.deferred(
                Feature.TABLE_VARIETY,
                RANDOM_VARIETY,
                () -> StrategyLine.parse(FOR_STRUCTURE),
                () -> StrategyLine.parse(FOR_RANDOM_TABLES)),
        () -> StrategyLine.parse(FOR_OPTIMISATION));
  }

  private static String lineWith(String forStructure, String forOptimisation) {
    return "if optimises <= 0 then {if table-variety <= "
        + RANDOM_VARIETY
        + " then {"
        + forStructure
        + "} else {"
        + FOR_RANDOM_TABLES
        + "}} else {"
        + forOptimisation
        + "}";
  }
}
