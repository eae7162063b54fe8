import { RadioGroup } from 'union-kit';

const Delivery = { Standard: 'standard', Express: 'express' } as const;

export const field = <RadioGroup label="Delivery" options={Delivery} defaultValue="express" />;
