export const byId = (id) => document.getElementById(id);

/** An element. Strings among its children become text, never markup. */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const hex = (number) => `0x${number.toString(16).padStart(2, "0")}`;
