import type { ReactElement } from 'react';
import { composeHandlers } from '../../dom/composeHandlers.js';
import { useNativeControl } from '../useNativeControl.js';
import { moveByArrow } from './arrowKeys.js';
import { InputGroup } from './InputGroup.js';
import type { GroupProps } from './InputGroup.js';
import { enabledInputsIn, inputItems } from './inputItems.js';

/** A group of radios: all of `RadioGroup` and `SegmentedControl` but their class names. */
export function Radios(props: GroupProps): ReactElement {
  const control = useNativeControl(props, inputItems);
  const { box } = control;
  const required = props.required && !props.readOnly;
  const missing = required && !control.chosen.length;
  // Radios need a name to be a group. One that is made up stays out of FormData because its radios
  // leave the form (`form=""`), except while they have to block it, when none is checked.
  const name = props.name || box.id;
  const form = props.name || missing ? props.form : '';

  return (
    <InputGroup
      aria-required={props.required || undefined}
      aria-readonly={props.readOnly || undefined}
      {...props}
      role="radiogroup"
      onKeyDown={composeHandlers(props.onKeyDown, (event) =>
        moveByArrow(event, enabledInputsIn(box.find()!)),
      )}
      control={control}
      inputs={{ type: 'radio', name, form, required }}
      missing={missing}
    />
  );
}
