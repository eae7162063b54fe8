import { useState } from 'react';
import type { ReactElement } from 'react';
import { RadioGroup } from 'union-kit';

export function StarRating(): ReactElement {
  const [rating, setRating] = useState(3);
  return (
    <>
      <style>{css}</style>
      <RadioGroup
        label="Rating"
        name="rating"
        variant="bare"
        options={[1, 2, 3, 4, 5] as number[]}
        labels={(stars) => `${stars} of 5`}
        value={rating}
        onChange={setRating}
        classNames={{ control: 'stars' }}
        renderOption={({ value }) => (
          <svg className="star" viewBox="0 0 24 24" data-lit={value <= rating} aria-hidden>
            <path d="M12 3l2.8 5.8 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.7l6.2-.9z" />
          </svg>
        )}
      />
    </>
  );
}

const css = `
  .union-choices.stars {
    gap: 0;
  }
  .star {
    display: block;
    width: 2em;
    fill: none;
    stroke: color-mix(in srgb, CanvasText 45%, Canvas);
    stroke-width: 1.4;
    stroke-linejoin: round;
  }
  .star[data-lit='true'] {
    fill: #f5b014;
    stroke: #c98500;
  }
`;
