/** Stands for a cell that has more than one meaning. No schema takes it, and `validate` gives its cause. */
export class UnclearCell {
  constructor(
    readonly text: string,
    readonly cause: string,
    readonly remedy: string,
  ) {}
}
