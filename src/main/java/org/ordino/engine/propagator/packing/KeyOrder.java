package org.ordino.engine.propagator.packing;

import org.ordino.engine.store.Meter;

/**
 * Items in order of their keys. Keys move little between calls, so insertion sort is near linear.
 */
final class KeyOrder {
  final long[] keys;
  final int[] items;

  KeyOrder(int count) {
    keys = new long[count];
    items = new int[count];
    for (int i = 0; i < count; i++) {
      items[i] = i;
    }
  }

  void sort(Meter meter) {
    for (int i = 1; i < items.length; i++) {
      int item = items[i];
      int place = i;
      for (; place > 0 && keys[items[place - 1]] > keys[item]; place--) {
        items[place] = items[place - 1];
      }
      items[place] = item;
      meter.charge(3 + 2L * (i - place));
    }
  }
}
