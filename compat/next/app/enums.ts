import { defineEnum } from 'union-kit';

export enum Day {
  Friday,
  Saturday,
}

export enum Extra {
  Card,
  Ribbon,
}

export enum Fit {
  Small = 's',
  Large = 'l',
}

export const Gift = defineEnum({ Wrapped: true, NoWrapping: false });

export const seats = Array.from({ length: 300 }, (_, index) => index);
