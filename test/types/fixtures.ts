// One enum of each kind, and one tagged union, for the type tests to share.
import { brandEnum, type ValueOf } from 'union-kit/core';

export const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
export type Size = ValueOf<typeof Size>;

export enum Day {
  Fri,
  Sat,
}
export enum Fruit {
  Apple = 'apple',
  Mango = 'mango',
}
export enum Tone {
  Warm,
  Cool,
}
export namespace Tone {
  export const parse = (text: string): Tone => (text ? Tone.Warm : Tone.Cool);
}

export const dark: unique symbol = Symbol('dark');
export const light: unique symbol = Symbol('light');
export const Theme = { Dark: dark, Light: light } as const;

export const Answer = { Yes: true, No: false } as const;

export const Plan = brandEnum('Plan', { Free: 'free', Pro: 'pro' });
export type Plan = ValueOf<typeof Plan>;

export type Circle = { kind: 'circle'; radius: number };
export type Square = { kind: 'square'; side: number };
export type Dot = { kind: 'dot' };
export type Shape = Circle | Square | Dot;

/** A value of exactly this type, which no assignment has narrowed. */
export declare function some<T>(): T;
