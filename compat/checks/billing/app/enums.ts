export enum Day {
  Friday,
  Saturday,
}
