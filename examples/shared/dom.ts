/** The element of index.html with this id. */
export function byId<Type extends Element>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} #${id}.`);
  return found;
}

/** Strings among `children` become text nodes, so a name is never taken for markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export const withId = <Type extends Element>(id: string, made: Type): Type =>
  Object.assign(made, { id });

/** One that submits no form. */
export function button(text: string, onClick: () => void): HTMLButtonElement {
  const made = Object.assign(element('button', '', text), { type: 'button' });
  made.addEventListener('click', onClick);
  return made;
}

export function svgElement(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** `title` is that of the network, or the name of its file. */
export function saveResult(contents: Blob, title: string, extension: string): void {
  const name = `${title.replace(/\.\w+$/, '').replaceAll(' ', '-')}-communities.${extension}`;
  const href = URL.createObjectURL(contents);
  Object.assign(element('a', ''), { href, download: name }).click();
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
