"""A page's clock, driven by the test. It stands still between calls, whatever the machine does."""

from tests.support import wait_for

FRAME_MS = 16
# The GPU is on that clock too: a frame takes it `window.gpuMs`.
GPU = """{
  const gl = WebGL2RenderingContext.prototype, { fenceSync } = gl;
  window.gpuMs = 0;
  gl.fenceSync = function (...given) {
    return Object.assign(fenceSync.apply(this, given), { done: performance.now() + gpuMs });
  };
  gl.getSyncParameter = function (fence) {
    return performance.now() < fence.done ? this.UNSIGNALED : this.SIGNALED;
  };
}"""


def stop_clock(page):
    """Call it before the page is loaded."""
    page.clock.install(time=0)
    page.clock.pause_at(3600)
    page.add_init_script(GPU)


def run_until(page, condition, step=FRAME_MS):
    """`condition` is JavaScript. Returns its first true value."""
    return wait_for(lambda: page.evaluate(condition) or page.clock.run_for(step), pause=0)


def run_script(element, function):
    """Runs the clock until an async function of the element has ended. Returns its result."""
    element.evaluate(
        f"""(v) => {{
          window.ended = false;
          window.outcome = ({function})(v).finally(() => (window.ended = true));
        }}"""
    )
    run_until(element.page, "ended")
    return element.page.evaluate("outcome")
