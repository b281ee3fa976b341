package shadelab.ui.model.rendering;

import java.util.concurrent.TimeUnit;

/** The time, as the drawing thread measures it and waits for it. A test can control this clock. */
interface FrameClock {
  FrameClock SYSTEM =
      new FrameClock() {
        @Override
        public long nanos() {
          return System.nanoTime();
        }

        @Override
        public void waitUntil(Object monitor, long deadline) throws InterruptedException {
          TimeUnit.NANOSECONDS.timedWait(monitor, deadline - nanos());
        }
      };

  long nanos();

  /** Waits on a monitor that the caller holds, until it is notified or the deadline has passed. */
  void waitUntil(Object monitor, long deadline) throws InterruptedException;
}
