import { useState } from 'react';
import { useApi, type ApiState, type OptionItem } from 'union-kit';
import { z } from 'zod';
import { Person } from './schemas';
import { Avatar } from './ui/Avatar';

interface PeopleSearch {
  options: OptionItem<number>[];
  state: ApiState<Person[]>;
  onSearch: (text: string) => void;
}

const People = z.array(Person);

export function toOption(person: Person): OptionItem<number> {
  const icon = <Avatar person={person} />;
  return { value: person.id, label: person.name, description: person.team, icon };
}

/** The props with which a `Combobox` searches the server's 2,000 people. */
export function usePeopleSearch(): PeopleSearch {
  const [q, setQ] = useState('');
  const people = useApi('/api/people', {
    params: { q, _limit: 20 },
    schema: People,
    keepPreviousData: true,
  });
  return { options: people.data?.map(toOption) ?? [], state: people, onSearch: setQ };
}
