import { useController } from 'react-hook-form';
import type { Control, ControllerRenderProps, FieldPath } from 'react-hook-form';
import type { NewIssue } from '../schemas';

/** The props that tie a control to one of the form's fields. */
export function useField<Name extends FieldPath<NewIssue>>(
  control: Control<NewIssue>,
  name: Name,
): ControllerRenderProps<NewIssue, Name> & { error: string | undefined } {
  // Not `exact`, so that `due` also follows `due.date`.
  const { field, fieldState } = useController({ control, name, exact: false });
  return { ...field, error: fieldState.error?.message };
}
