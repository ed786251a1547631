/** The milliseconds for which a stream may run before other requests get a turn. */
const TIME_SLICE = 20;

/** The same items. A generator that never waits would hold up a server, and its own cancelling. */
export async function* takingTurns(items: AsyncIterable<unknown>): AsyncGenerator<unknown> {
  let sliceEnd = Date.now() + TIME_SLICE;
  for await (const item of items) {
    yield item;
    if (Date.now() < sliceEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = Date.now() + TIME_SLICE;
  }
}
