/** A timer that holds no process. Whoever starts one also acts on it when the program ends. */
export function quietPeriod(ms: number, onQuiet: () => void): ReturnType<typeof setTimeout> {
  const timer = setTimeout(onQuiet, ms);
  // In a browser a timer is a number, and holds nothing.
  return typeof timer === "object" ? timer.unref() : timer;
}
