// The server's rows, as the props of a picker or a combobox.
import { useState } from 'react';
import { useApi, useApiMutation, type ApiState, type OptionItem } from 'union-kit';
import { Named, Person } from './schemas';
import { Avatar } from './ui/Avatar';

interface Rows<Value extends string | number> {
  options: OptionItem<Value>[];
  state: ApiState<unknown>;
}

export function personOption(person: Person): OptionItem<number> {
  const icon = <Avatar person={person} />;
  return { value: person.id, label: person.name, description: person.team, icon };
}

export function usePeople(): Rows<number> & { onSearch: (text: string) => void } {
  const [q, onSearch] = useState('');
  const state = useApi('/api/people', {
    params: { q },
    schema: Person.array(),
    keepPreviousData: true,
  });
  return { options: state.data?.map(personOption) ?? [], state, onSearch };
}

export function useProjects(): Rows<number> {
  const state = useApi('/api/projects', { schema: Named.array() });
  return { options: state.data?.map(({ id, name }) => ({ value: id, label: name })) ?? [], state };
}

export function useLabels(): Rows<string> {
  const state = useApi('/api/labels', { schema: Named.array() });
  return { options: state.data?.map(({ name }) => ({ value: name, label: name })) ?? [], state };
}

export function useCreateLabel(): (name: string) => Promise<OptionItem<string>> {
  const { mutate } = useApiMutation(
    (name: string, api) =>
      api.request('/api/labels', { method: 'POST', json: { name }, schema: Named }),
    { invalidates: ['/api/labels'] },
  );
  return async (name) => {
    const { data, error } = await mutate(name);
    if (error) throw error;
    return { value: data.name, label: data.name };
  };
}
