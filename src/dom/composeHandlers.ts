type Handler<E> = ((event: E) => void) | undefined;

/** One event handler that calls both of these, so that the kit's own does not replace the app's. */
export function composeHandlers<E>(first: Handler<E>, second: Handler<E>): (event: E) => void {
  return (event) => {
    first?.(event);
    second?.(event);
  };
}
