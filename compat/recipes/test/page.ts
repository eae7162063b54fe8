import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';

export const select = (name: string) => screen.getByRole<HTMLSelectElement>('combobox', { name });

export const choose = (name: string, option: string) =>
  userEvent.selectOptions(select(name), option);

export const click = (role: string, name: string) =>
  userEvent.click(screen.getByRole(role, { name }));

/** The text of the option that a select shows. */
export const shown = (name: string) => select(name).selectedOptions[0]?.text;

/** The texts of the options that a user can pick. */
export const offered = (name: string) =>
  [...select(name).options].filter(({ disabled }) => !disabled).map(({ text }) => text);
