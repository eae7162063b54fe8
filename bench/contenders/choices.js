const enumOf = (length) =>
  Object.fromEntries(Array.from({ length }, (_, n) => [`Choice${'ABCDEFGHIJ'[n]}`, `v${n}`]));
const itemsOf = (source) =>
  Object.entries(source).map(([key, value]) => ({
    value,
    label: key.replace('Choice', 'Choice '),
  }));

// Every contender gets its options ready-made, in the shape that it takes.
export const Ten = /* @__PURE__ */ enumOf(10);
export const Five = /* @__PURE__ */ enumOf(5);
export const tenItems = /* @__PURE__ */ itemsOf(Ten);
export const fiveItems = /* @__PURE__ */ itemsOf(Five);

export const Status = {
  Backlog: 'backlog',
  Planned: 'planned',
  Started: 'started',
  Done: 'done',
  Cancelled: 'cancelled',
};
export const statusItems = /* @__PURE__ */ itemsOf(Status);
