/** The window rests this many times as long as the last value took to show. */
const REST_FACTOR = 3;

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** What follows is a task of its own, so that scrolling and typing get a turn before it. */
export const nextTurn = (): Promise<void> => new Promise((turn) => setTimeout(turn));

/**
 * Passes on values only as fast as the window can draw them and stay usable, skipping to the latest. A large plan on a
 * slow computer is so shown less often, and never queues up. `undefined` withdraws the value that waits.
 */
export function paced<Value>(show: (value: Value) => unknown): (value: Value | undefined) => void {
  let waiting: Value | undefined;
  let isShowing = false;

  async function showWaiting(): Promise<void> {
    isShowing = true;
    while (waiting !== undefined) {
      const [value, began] = [waiting, performance.now()];
      waiting = undefined;
      await show(value);
      // One frame starts the drawing, and the next cannot come until it is done.
      await nextFrame();
      await nextFrame();
      await new Promise((rested) => setTimeout(rested, REST_FACTOR * (performance.now() - began)));
    }
    isShowing = false;
  }

  return (value) => {
    waiting = value;
    if (!isShowing) void showWaiting();
  };
}
