package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.problem.InputException;

class StrategyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dom/wdeg | dom/wdeg
          dom() ; values = min ; branching=2-way; | dom
          lex;restarts=geometric;values=min-conflicts | lex; values=min-conflicts; restarts=geometric(100,1.1)
          lex; restarts=geometric( factor=1.50, first=1e1 ) | lex; restarts=geometric(10,1.5)
          default; restarts=none | if optimises <= 0 then {if table-variety <= 0.9 then {pick/dom; values=saved; cliques=on} else {dom/wdeg; branching=d-way; cliques=on}} else {pick/dom; values=best(objective); cliques=on; lns=erwa(random(@each),run(@each),window(@tasks,keep=order),random(@tasks,keep=order),complete=1,thaw=0.05)}
          linear(log-tdeg=-1.0, log-dom=+1) | linear(log-dom=1,log-tdeg=-1)
          linear(log-dom=1e-9,log-tdeg=-0) | linear(log-dom=1E-9)
          """)
  void everySpellingHasOneCanonicalLine(String line, String canonical) {
    Strategy strategy = Strategy.parse(line);
    assertEquals(canonical, strategy.toString());
    assertEquals(strategy, Strategy.parse(canonical));
    assertEquals(strategy.hashCode(), Strategy.parse(canonical).hashCode());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          dom/wdge | Did you mean 'dom/wdeg'?
          defualt | Did you mean 'default'?
          models/frb | No model file has that path
          models/absent.json | no such file
          "" | must start with a variable order
          restarts=none | must start with a variable order
          dom; restart=none | Did you mean 'restarts'?
          dom; values=minconflicts | Did you mean 'min-conflicts'?
          dom; backjumping=true | Choose from: off, on.
          dom; values | needs a value
          dom; values=min; values=min | given twice
          dom, values=min | separated by ';'
          dom(3) | takes no arguments
          dom; restarts=geometric(100,0.9) | 'factor' in geometric must be a number from 1
          dom; restarts=geometric(2.5) | must be a whole number
          dom; restarts=geometric(1,2,3) | Write it as geometric(first,factor)
          dom; restarts=geometric(1,first=2) | given twice
          dom; restarts=geometric(100,1.1 | expected ',' or ')'
          linear(log-dmo=1) | unknown descriptor 'log-dmo' in linear. Did you mean 'log-dom'?
          linear(log-dom=NaN) | must be a number
          linear(log-dom=1e999) | must be a number
          """)
  void aBadLineIsRefusedWithTheCause(String line, String cause) {
    String message = assertThrows(InputException.class, () -> Strategy.parse(line)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void buildsWhatTheLineSays() {
    Strategy plain = Strategy.linear(Map.of("log-tdeg", -1.0, "log-dom", 1.0));
    Strategy changed = plain.with("branching", "d-way");
    assertEquals(Strategy.parse("linear(log-dom=1,log-tdeg=-1); branching=d-way"), changed);
    assertNotEquals(plain, changed);
  }

  @Test
  void aDamagedLineGivesAStrategyOrAClearError() {
    String line =
        "linear(log-dom=1,log-tdeg=-1.5e0); restarts=geometric(100,factor=1.1); values=min";
    String marks = "(),=; -+.e1/\0\n";
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      int at = random.nextInt(line.length());
      String damaged =
          line.substring(0, at)
              + marks.charAt(random.nextInt(marks.length()))
              + line.substring(at + random.nextInt(2));
      try {
        Strategy strategy = Strategy.parse(damaged);
        assertEquals(strategy, Strategy.parse(strategy.toString()));
      } catch (InputException e) {
        assertEquals(1, e.getMessage().lines().count(), e.getMessage());
      }
    }
    assertThrows(InputException.class, () -> Strategy.parse("dom(".repeat(50_000)));
  }

  @Test
  void defaultIsTheTreeOfItsLine() {
    assertEquals(Strategy.parse(DefaultStrategy.LINE), Strategy.parse("default"));
    assertEquals(
        Strategy.parse(DefaultStrategy.LINE).toString(), Strategy.parse("default").toString());
  }
}
