// Text that has been typed, but not yet sent.

export const inputs = (app) => [
  ...app.querySelectorAll(".page input:not([type]), .page input[type=number], .page textarea"),
];

export function drafts(app) {
  const changed = inputs(app).filter((input) => input.value !== input.defaultValue);
  return new Map(changed.map((input) => [input, input.value]));
}

export function retype(pairs) {
  for (const [input, text] of pairs) if (text !== null && input.value !== text) input.value = text;
}
