/** Sets `required` apart from a render, which may come too late or not at all. */
export function setRequired(field: { required: boolean } | null, required: boolean): void {
  if (field) field.required = required;
}
