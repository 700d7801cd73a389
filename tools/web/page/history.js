// The states to undo and redo. Opening a dump is a step too, so that a slip loses no edit.
export class History {
  #states;
  #at = 0;

  constructor(first) {
    this.#states = [first];
  }

  /** The state so many steps from the present; undefined if there is none. */
  peek(steps) {
    return this.#states[this.#at + steps];
  }

  move(steps) {
    this.#at += steps;
  }

  push(state) {
    this.#states.splice(++this.#at, Infinity, state);
  }
}
