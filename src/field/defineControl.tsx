import { forwardRef, memo, useImperativeHandle, useRef } from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import { useLatest } from '../dom/useLatest.js';
import type { Handlers, Resolved } from './viewProps.js';
import { readOptions, type OptionProps } from '../options/readOptions.js';
import { sameContent } from '../options/sameContent.js';
import { useStableList } from '../options/useStableList.js';

type Unstable = OptionProps & Handlers;

/** What a control's view gets, given the control's own props and native element. */
export type ViewProps<Props, Native> = Omit<Props, keyof Unstable | 'ref'> & Resolved<Native>;

/**
 * Makes a control of its view. The props that apps write inline (`options`, `labels`,
 * `disabledValues`, the handlers and `ref`) become stable ones here, so that the view is skipped
 * while nothing has really changed, and the app need not memoise. This part runs at every render of
 * the parent, so it holds no state. `useOwnProps` does the same for props that only this control has.
 *
 * `forwardRef`, which React 18 needs, cannot keep a type parameter, so the caller states the type.
 */
export function defineControl<Props>(
  view: (props: Props) => ReactElement,
  useOwnProps: (given: OptionProps) => object = () => ({}),
): unknown {
  const View = memo(view as (props: Resolved<unknown>) => ReactElement);
  return forwardRef(function Control(given: Unstable, ref: ForwardedRef<unknown>): ReactElement {
    const { options, labels, disabledValues, onChange, changeAction, ...props } = given;
    const elementRef = useRef(null);
    const handlersRef = useLatest({ onChange, changeAction });
    useImperativeHandle(ref, () => elementRef.current, []);
    return (
      <View
        {...props}
        {...useOwnProps(given)}
        options={useStableList(readOptions(options, labels, disabledValues), sameContent)}
        elementRef={elementRef}
        handlersRef={handlersRef}
      />
    );
  });
}
