package org.ordino.evaluation.spark;

import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A record in a form that Java can serialise, which it cannot with an Optional inside. Going by the
 * components means that a count added to an outcome cannot be forgotten here.
 */
record Portable(Class<?> type, List<@Nullable Object> values) implements Serializable {
  /** Asking a class for its components is slow. */
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  static Portable of(Record whole) {
    List<@Nullable Object> values = new ArrayList<>();
    try {
      for (RecordComponent component : COMPONENTS.get(whole.getClass())) {
        values.add(packed(component.getAccessor().invoke(whole)));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return new Portable(whole.getClass(), values);
  }

  <T> T as(Class<T> expected) {
    Class<?>[] types =
        Arrays.stream(COMPONENTS.get(type)).map(RecordComponent::getType).toArray(Class<?>[]::new);
    @Nullable Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] = unpacked(values.get(i), types[i]);
    }
    try {
      return expected.cast(type.getConstructor(types).newInstance(arguments));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static @Nullable Object packed(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Portable::packed).toList();
    }
    return value instanceof Record inner ? of(inner) : value;
  }

  private static @Nullable Object unpacked(@Nullable Object value, Class<?> type) {
    if (type == Optional.class) {
      return Optional.ofNullable(value);
    }
    if (type == OptionalLong.class) {
      return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(element -> unpacked(element, Object.class)).toList();
    }
    return value instanceof Portable inner ? inner.as(type) : value;
  }
}
