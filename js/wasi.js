// @ts-check
// The few calls of WASI, the system interface of WebAssembly, that Go's runtime makes.
// The engine gets a clock and random numbers, and no file, argument or network.

// Results of a call.
const success = 0;
const badFile = 8;
const notSupported = 52;

/**
 * @param {WebAssembly.Module} module
 * @param {() => ArrayBuffer} memory Returns the module's memory, which is replaced when it grows.
 * @returns {WebAssembly.ModuleImports}
 */
export function wasiFor(module, memory) {
  const view = () => new DataView(memory());
  /** What the runtime has written to standard error: the account of a crash. */
  let printed = "";

  /** @type {(countAt: number, sizeAt: number) => number} */
  const emptyList = (countAt, sizeAt) => {
    view().setUint32(countAt, 0, true);
    view().setUint32(sizeAt, 0, true);
    return success;
  };

  return {
    ...Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => [name, () => notSupported])),
    args_sizes_get: emptyList,
    environ_sizes_get: emptyList,
    fd_prestat_get: () => badFile,
    sched_yield: () => success,

    /** The runtime polls when it has nothing to run. No event ever comes.
     * @type {(subscriptions: number, events: number, count: number, eventCountAt: number) => number} */
    poll_oneoff(_subscriptions, _events, _count, eventCountAt) {
      view().setUint32(eventCountAt, 0, true);
      return success;
    },

    /** @type {(clock: number, precision: bigint, nanosecondsAt: number) => number} */
    clock_time_get(_clock, _precision, nanosecondsAt) {
      view().setBigUint64(nanosecondsAt, BigInt(Math.round((performance.timeOrigin + performance.now()) * 1e6)), true);
      return success;
    },

    /** @type {(at: number, size: number) => number} */
    random_get(at, size) {
      crypto.getRandomValues(new Uint8Array(memory(), at, size));
      return success;
    },

    /** Go writes one buffer at a time.
     * @type {(file: number, buffers: number, count: number, writtenAt: number) => number} */
    fd_write(_file, buffers, _count, writtenAt) {
      const at = view().getUint32(buffers, true);
      const size = view().getUint32(buffers + 4, true);
      printed += new TextDecoder().decode(new Uint8Array(memory(), at, size));
      view().setUint32(writtenAt, size, true);
      return success;
    },

    proc_exit() {
      throw new Error(printed);
    },
  };
}
