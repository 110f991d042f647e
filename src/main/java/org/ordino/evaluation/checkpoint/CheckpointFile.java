package org.ordino.evaluation.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.checkpoint.JournalEntry.Kind;
import org.ordino.io.FileErrors;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;

/** A checkpoint on disk. Lock it, then {@link #begin} it, once. */
public final class CheckpointFile implements Checkpoint, AutoCloseable {
  /**
   * What makes a run the same run.
   *
   * @param instances all that it may solve, in an order that is the same each time
   * @param timed whether it is a comparison: each run is written as it ends, with its times, and
   *     stays whichever release made it
   * @param defaulted the keys of the settings that the user did not give
   * @param saved the lines of the models that a training left, should it have to begin again
   */
  public record Job(
      Json settings,
      List<Instance> instances,
      boolean timed,
      List<String> defaulted,
      Supplier<List<String>> saved) {
    public Job(Json settings, List<Instance> instances, boolean timed) {
      this(settings, instances, timed, List.of(), List::of);
    }

    Header header() {
      return Header.of(settings, defaulted, instances);
    }
  }

  private final Path file;
  private final Consumer<String> notes;
  private final List<String> remarks = new ArrayList<>();

  /** Those that were replaced stay locked, lest a second run that had opened one should get it. */
  private final List<Journal> replaced = new ArrayList<>();

  private Journal journal;
  private StoredOutcomes stored;
  private @Nullable Job job;
  private @Nullable Header header;
  private Journal.@Nullable Reader reader;
  private List<String> leaders = List.of();
  private volatile long stepsToReplay;
  private long generations;
  private long end;
  private boolean holdsResults;
  private boolean tailIsCut;
  private boolean keeping = true;
  private boolean writable = true;
  private long nanosBefore;
  private long clockStart = System.nanoTime();

  private CheckpointFile(Path file, Journal journal, Consumer<String> notes) {
    this.file = file;
    this.journal = journal;
    this.notes = notes;
    stored = new StoredOutcomes(journal);
  }

  /** Starts the clock. Fails at once if another run has the file. */
  public static CheckpointFile lock(Path file, Consumer<String> notes) {
    return new CheckpointFile(file, Journal.lock(file), notes);
  }

  /** Goes on from what the file holds, or sets that aside. A refusal leaves the file as it was. */
  public void begin(Job asked, boolean resume) {
    if (resume) {
      resume(asked);
    } else {
      start(asked);
    }
  }

  private void start(Job fresh) {
    header = fresh.header();
    try {
      OldCopies.forFreshStart(file, journal, notes);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
    job = fresh;
    write(header.bytes());
  }

  private void resume(Job same) {
    try {
      Optional<Contents> found = Contents.of(journal, file);
      if (found.isEmpty()) {
        notes.accept("no checkpoint in " + file + ": starting from the beginning");
        start(same);
        return;
      }
      Contents old = found.get();
      Header now = same.header();
      List<String> differences = new HeaderDifferences(old.header(), now, same.timed()).inWords();
      if (!differences.isEmpty()) {
        throw new InputException(
            "%s: cannot resume: %s. Give what that run had, or leave out --resume to start afresh."
                .formatted(file, String.join("; ", differences)));
      }
      job = same;
      notes.accept(resuming(old));
      if (old.header().comparesAnEarlierDefault()) {
        remark(
            "default is here, in all its runs, the strategy of the release that began this comparison.");
      }
      if (old.header().isCurrent()) {
        open(old);
      } else {
        migrate(old, now);
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  private synchronized void open(Contents contents) throws IOException {
    header = contents.header();
    stored = new StoredOutcomes(journal);
    stored.index(contents, isTimed());
    reader = contents.records(journal);
    stepsToReplay = isTimed() ? 0 : contents.steps();
    generations = contents.generations();
    leaders = List.of();
    end = contents.end();
    tailIsCut = false;
    nanosBefore = TimeUnit.MILLISECONDS.toNanos(contents.millisUsed());
    clockStart = System.nanoTime();
  }

  private synchronized void migrate(Contents old, Header now) throws IOException {
    CarryOver restart = new CarryOver(old, Objects.requireNonNull(job).saved().get());
    Header next = isTimed() ? old.header().withPresentCounts() : now.startingFrom(restart.starts());
    Migration migration = Migration.of(file, journal, old, next, isTimed());
    replaced.add(journal);
    journal = migration.journal();
    open(Contents.of(journal, file).orElseThrow());
    String cause =
        old.header().isCurrent()
            ? "the checkpoint holds other runs than this training asks for, as when another release wrote it"
            : "another release wrote this checkpoint";
    notes.accept(cause + ". It stays whole as " + migration.aside());
    if (!isTimed()) {
      restart.inWords(stored.size()).forEach(notes);
    }
  }

  /**
   * Runs a training on this checkpoint. If its learner turns out to ask for other runs than the
   * file holds, the file is migrated and the training begins again.
   *
   * @param training given the strategies to start from, which only a migrated checkpoint has
   */
  public <T> T follow(Function<List<Strategy>, T> training) {
    try {
      return training.apply(starts());
    } catch (Diverged e) {
      try {
        migrate(Contents.of(journal, file).orElseThrow(), Objects.requireNonNull(job).header());
      } catch (IOException cause) {
        throw FileErrors.cannotRead(file, cause);
      }
      return training.apply(starts());
    }
  }

  private List<Strategy> starts() {
    return Objects.requireNonNull(header).starts().stream()
        .flatMap(line -> Header.parsed(line).stream())
        .distinct()
        .toList();
  }

  private String resuming(Contents old) throws IOException {
    long torn = journal.size() - old.end();
    return String.format(
        Locale.ROOT,
        "resuming from %s: %s%,d runs, %.1f s%s",
        file,
        old.generations() > 0 ? "generation " + old.generations() + ", " : "",
        old.runs() + (isTimed() ? old.carried() : 0),
        (double) old.millisUsed() / 1000,
        torn > 0 ? "; the last " + torn + " bytes are torn or damaged, and are made again" : "");
  }

  @Override
  public long generations() {
    return generations;
  }

  @Override
  public synchronized long nanosUsed() {
    return nanosBefore + (isReplaying() ? 0 : System.nanoTime() - clockStart);
  }

  @Override
  public Evaluator keeping(Evaluator solver) {
    RunKeys keys =
        new RunKeys(
            Objects.requireNonNull(job).instances(), Objects.requireNonNull(header).spellings());
    return new ReplayingEvaluator(this, keys, new FormatOneCounts(), solver);
  }

  @Override
  public long recorded(LongSupplier reading) {
    if (isReplaying()) {
      return replay(Kind.READING).value();
    }
    long value = reading.getAsLong();
    append(Kind.READING, value, List.of(), List.of());
    return value;
  }

  @Override
  public void generationEnded(int generation, List<Strategy> leading) {
    List<String> lines = leading.stream().map(Strategy::toString).toList();
    List<String> changed = lines.equals(leaders) ? List.of() : lines;
    leaders = lines;
    if (!isReplaying()) {
      generations = generation;
      append(Kind.GENERATION, generation, List.of(), changed);
      return;
    }
    JournalEntry entry = replay(Kind.GENERATION);
    if (entry.value() != generation || !entry.leaders().equals(changed)) {
      throw new Diverged();
    }
  }

  @Override
  public boolean isReplaying() {
    return keeping && stepsToReplay > 0;
  }

  @Override
  public synchronized void stopKeeping() {
    nanosBefore = nanosUsed();
    keeping = false;
  }

  /** Says that the results are written. The run can still be made longer. */
  public void finish() {
    append(Kind.FINISHED, 0, List.of(), List.of());
  }

  /** Empties a checkpoint that this start began, whose run cannot succeed as it was asked for. */
  public synchronized void discardIfJustBegun() {
    if (job != null && reader == null && !holdsResults) {
      try {
        journal.cutAt(0);
      } catch (IOException e) {
        // The next run sets it aside.
      }
    }
  }

  boolean isKeeping() {
    return keeping;
  }

  boolean isTimed() {
    return Objects.requireNonNull(job).timed();
  }

  synchronized JournalEntry replay(Kind expected) {
    try {
      JournalEntry entry;
      do {
        entry = Objects.requireNonNull(reader).next().orElseThrow(Diverged::new);
      } while (!entry.isStep());
      if (entry.kind() != expected) {
        throw new Diverged();
      }
      stepsToReplay--;
      clockStart = System.nanoTime();
      return entry;
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  int storedCount() {
    return stored.size();
  }

  Optional<JournalEntry> stored(long key) {
    try {
      return stored.find(key);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  void remark(String remark) {
    remarks.add(remark);
  }

  @Override
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  synchronized void append(
      Kind kind, long value, List<JournalEntry.Keyed> outcomes, List<String> lines) {
    holdsResults |= kind == Kind.GENERATION || isTimed();
    // Rounded up, so that a budget that was spent still is.
    long millis = 1 + TimeUnit.NANOSECONDS.toMillis(keeping ? nanosUsed() : nanosBefore);
    write(Journal.framed(new JournalEntry(kind, millis, value, outcomes, lines).bytes(isTimed())));
  }

  /** After one failure nothing more is written, since a replay could not cross the gap. */
  private synchronized void write(byte[] bytes) {
    if (!writable) {
      return;
    }
    try {
      if (!tailIsCut) {
        journal.cutAt(end);
        tailIsCut = true;
      }
      journal.write(end, bytes);
      end += bytes.length;
    } catch (IOException e) {
      writable = false;
      notes.accept(
          "warning: "
              + FileErrors.cannotWrite(file, e).getMessage()
              + " The run goes on, but --resume would start from here.");
    }
  }

  /** Gives up the lock, and leaves no empty file. */
  @Override
  public synchronized void close() {
    writable = false;
    try (Journal last = journal) {
      if (last.size() == 0) {
        Files.deleteIfExists(file);
      }
      for (Journal earlier : replaced) {
        earlier.close();
      }
    } catch (IOException e) {
      notes.accept("warning: " + FileErrors.cannotWrite(file, e).getMessage());
    }
  }
}
