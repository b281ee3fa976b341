package shadelab.render;

/** A buffer of a frame that is computed when it is first asked for, and kept like any other. */
public final class OnDemand<T> {
  private final PassCache cache;
  private final Pass<T> pass;

  OnDemand(PassCache cache, Pass<T> pass) {
    this.cache = cache;
    this.pass = pass;
  }

  public T get() {
    return cache.get(pass);
  }

  /** Whether {@link #get} would cost nothing. */
  public boolean isComputed() {
    return cache.has(pass);
  }

  Pass<T> pass() {
    return pass;
  }
}
