package shadelab.bench;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;

/** An OpenGL 3.3 context with no window, from Mesa's off-screen library. */
final class OsMesa {
  /** From osmesa.h: RGBA, the core profile, version 3.3. */
  private static final int[] ATTRIBUTES = {0x22, GL33C.GL_RGBA, 0x33, 0x34, 0x36, 3, 0x37, 3, 0};

  private OsMesa() {}

  /**
   * Makes it current on this thread, and returns what draws for it. Frames go to framebuffer
   * objects.
   */
  static String open() {
    Configuration.OPENGL_EXPLICIT_INIT.set(true);
    SharedLibrary library = APIUtil.apiCreateLibrary("libOSMesa.so.8");
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long context =
          JNI.invokePPP(
              MemoryUtil.memAddress(stack.ints(ATTRIBUTES)),
              0L,
              library.getFunctionAddress("OSMesaCreateContextAttribs"));
      if (context == 0
          || (JNI.callPPI(
                      context,
                      MemoryUtil.nmemAlloc(4 * 16 * 16),
                      GL33C.GL_UNSIGNED_BYTE,
                      16,
                      16,
                      library.getFunctionAddress("OSMesaMakeCurrent"))
                  & 255)
              == 0) {
        throw new IllegalStateException("OSMesa gave no OpenGL 3.3 context");
      }
    }
    long lookUp = library.getFunctionAddress("OSMesaGetProcAddress");
    GL.create(name -> JNI.invokePP(MemoryUtil.memAddress(name), lookUp));
    GL.createCapabilities();
    return GL33C.glGetString(GL33C.GL_RENDERER) + ", " + GL33C.glGetString(GL33C.GL_VERSION);
  }
}
