import type { ReactElement } from 'react';
import { RadioGroup } from 'union-kit';

const plans = [
  { value: 'hobby', label: 'Hobby', description: 'One project, for trying things', price: 0 },
  { value: 'pro', label: 'Pro', description: 'Ten projects and daily backups', price: 12 },
  { value: 'team', label: 'Team', description: 'Any number, with shared billing', price: 48 },
];

export function PlanCards(): ReactElement {
  return (
    <>
      <style>{css}</style>
      <RadioGroup
        label="Plan"
        name="plan"
        variant="card"
        // The description is what a screen reader hears, so it has the price too.
        options={plans.map((plan) => ({
          ...plan,
          blurb: plan.description,
          description: `€${plan.price} a month. ${plan.description}`,
        }))}
        defaultValue="pro"
        renderOption={({ label, blurb, price }) => (
          <span className="plan">
            <b>{label}</b>
            <b>€{price}</b>
            <small>{blurb}</small>
            <small>a month</small>
          </span>
        )}
      />
    </>
  );
}

const css = `
  .plan {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0 1em;
  }
  .plan > :nth-child(even) {
    text-align: end;
  }
  .plan b {
    font-weight: 600;
  }
  .plan small {
    color: color-mix(in srgb, CanvasText 66%, Canvas);
    font-size: 0.93em;
  }
`;
