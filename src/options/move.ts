/**
 * The enabled option that lies `step` places from index `from`, which is -1 for none. Single steps
 * wrap around; pages stop at the ends.
 */
export function move<Option>(
  options: readonly Option[],
  from: number,
  step: number,
  isDisabled: (option: Option) => boolean,
): Option | undefined {
  const { length } = options;
  let target = (from === -1 && step < 0 ? length : from) + step;
  let direction = Math.sign(step);
  if (Math.abs(step) > 1 && (target <= 0 || target >= length - 1)) {
    target = target <= 0 ? 0 : length - 1;
    direction = target === 0 ? 1 : -1;
  }
  for (let tried = 0; tried < length; tried++) {
    const option = options.at((target + tried * direction) % length)!;
    if (!isDisabled(option)) return option;
  }
  return undefined;
}
