// Small helpers for the page's elements.

/** One of those in page.html. */
export function part<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Moves no child that stays, so that it keeps the focus. */
export function setChildren(parent: Element, children: Element[]): void {
  for (const old of [...parent.children].filter((child) => !children.includes(child))) {
    // Not every browser tells a field that is removed, and what was typed in it must be confirmed.
    if (old.contains(document.activeElement))
      document.activeElement?.dispatchEvent(new Event("blur"));
    old.remove();
  }
  children.forEach((child, index) => {
    if (parent.children[index] !== child)
      parent.insertBefore(child, parent.children[index] ?? null);
  });
}

/** Makes or removes children until there are so many. */
export function keepChildren<Child extends Element>(
  parent: Element,
  count: number,
  create: (index: number) => Child,
): Child[] {
  while (parent.children.length > count) parent.lastElementChild?.remove();
  while (parent.children.length < count) parent.append(create(parent.children.length));
  return [...parent.children] as Child[];
}

/** Commits what is being typed, before anything else can change what it was typed for. */
export function confirmTyping(): void {
  const typing = document.activeElement;
  if (!(typing instanceof HTMLElement) || !typing.matches("input[type=text], textarea")) return;
  // A page that has lost the keyboard, or is being unloaded, gets no event from blur().
  typing.dispatchEvent(new Event("blur"));
  typing.blur();
}
