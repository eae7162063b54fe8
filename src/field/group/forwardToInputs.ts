import { enabledInputsIn, inputsIn } from './inputItems.js';

/** Has a group's inputs do what form libraries ask of its `ref`, and a `<fieldset>` cannot. */
export function forwardToInputs(fieldset: Element, findBox: () => Element): void {
  const invalidInput = (): HTMLInputElement | undefined =>
    enabledInputsIn(findBox()).find((input) => input.willValidate && !input.validity.valid);
  const methods = {
    focus(how?: FocusOptions) {
      const inputs = enabledInputsIn(findBox());
      (inputs.find((input) => input.checked) ?? inputs[0])?.focus(how);
    },
    setCustomValidity(message: string) {
      for (const input of inputsIn(findBox())) input.setCustomValidity(message);
    },
    checkValidity: () => invalidInput()?.checkValidity() ?? true,
    reportValidity: () => invalidInput()?.reportValidity() ?? true,
  };
  for (const [name, value] of Object.entries(methods)) {
    // Defined, not assigned: Storybook puts a setter on the prototype that would spread it to all.
    Object.defineProperty(fieldset, name, { value, configurable: true, writable: true });
  }
}
