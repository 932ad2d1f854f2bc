export interface TimeOptions {
  /** Milliseconds after which the call throws a `TimeoutError`. By default there is no limit. */
  timeout?: number;
}

export class TimeoutError extends Error {
  override readonly name = 'TimeoutError';
}

export class Deadline {
  readonly #end: number;

  constructor(
    private readonly task: string,
    readonly timeout = Infinity,
  ) {
    if (typeof timeout !== 'number' || !(timeout >= 0)) {
      throw new RangeError(`A timeout is a number of milliseconds, not ${String(timeout)}`);
    }
    this.#end = performance.now() + timeout;
  }

  get isSet(): boolean {
    return this.timeout < Infinity;
  }

  get timeLeft(): number {
    return this.#end - performance.now();
  }

  get hasPassed(): boolean {
    return this.isSet && this.timeLeft < 0;
  }

  error(): TimeoutError {
    return new TimeoutError(`The ${this.task} took more than ${this.timeout} ms`);
  }
}

export const NO_DEADLINE = new Deadline('call');
