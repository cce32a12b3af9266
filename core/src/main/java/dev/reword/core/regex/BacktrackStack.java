package dev.reword.core.regex;

import java.util.Arrays;

/** The registers of a search, with the choices that it can go back to and the writes to undo. */
final class BacktrackStack {
  private static final int FRAME = 3;
  private static final int MAX_FRAMES = 4_000_000;

  private final int[] registers;

  /** A choice is (step, position, lowest position); an undo is (-1 - register, old value, 0). */
  private int[] frames = new int[16 * FRAME];

  private int top;

  BacktrackStack(int registerCount) {
    registers = new int[registerCount];
    Arrays.fill(registers, -1);
  }

  int get(int register) {
    return registers[register];
  }

  void set(int register, int value) {
    if (registers[register] != value) {
      push(-1 - register, registers[register], 0);
      registers[register] = value;
    }
  }

  int[] copyOfRegisters(int count) {
    return Arrays.copyOf(registers, count);
  }

  int height() {
    return top;
  }

  /** Offers {@code step} at each position from {@code position} down to {@code lowest}. */
  void addChoice(int step, int position, int lowest) {
    push(step, position, lowest);
  }

  /** Undoes writes back to the latest choice above {@code floor}, and takes that off the trail. */
  boolean popChoice(int floor) {
    while (top > floor) {
      top -= FRAME;
      if (frames[top] >= 0) {
        return true;
      }
      registers[-1 - frames[top]] = frames[top + 1];
    }
    return false;
  }

  int poppedStep() {
    return frames[top];
  }

  int poppedPosition() {
    return frames[top + 1];
  }

  int poppedLowest() {
    return frames[top + 2];
  }

  /** Forgets the choices above {@code floor}, since a look-around is never entered again. */
  void dropChoices(int floor) {
    int kept = floor;
    for (int frame = floor; frame < top; frame += FRAME) {
      if (frames[frame] < 0) {
        System.arraycopy(frames, frame, frames, kept, FRAME);
        kept += FRAME;
      }
    }
    top = kept;
  }

  private void push(int first, int second, int third) {
    if (top == frames.length) {
      if (top >= MAX_FRAMES * FRAME) {
        throw new RegexLimitException("it passed the limit of " + MAX_FRAMES + " open choices");
      }
      frames = Arrays.copyOf(frames, Math.min(top * 2, MAX_FRAMES * FRAME));
    }
    frames[top] = first;
    frames[top + 1] = second;
    frames[top + 2] = third;
    top += FRAME;
  }
}
