import { useState } from 'react';
import type { ReactElement } from 'react';
import { MultiCombobox } from 'union-kit';

export function Tags(): ReactElement {
  const [tags, setTags] = useState(['autumn', 'baking', 'cycling', 'garden', 'travel']);

  function create(text: string) {
    const tag = text.toLowerCase();
    setTags([...tags, tag]);
    return { value: tag, label: tag };
  }

  return (
    <MultiCombobox
      label="Tags"
      name="tags"
      options={tags}
      defaultValue={['garden']}
      onCreate={create}
    />
  );
}
