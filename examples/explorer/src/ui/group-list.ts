import { byId, element } from '../../../shared/dom.js';

const PAGE_ROWS = 50;

export interface Row {
  label: number;
  title: string;
  amount: string;
  /** The row's amount against the largest, from 0 to 1. */
  share: number;
  detail: string;
  colour: string;
}

export interface GroupActions {
  select(label: number): void;
  open(label: number): void;
}

/** The list beside the drawing. It does with a keyboard all that a click on the drawing does. */
export class GroupList {
  private readonly list = byId('list', HTMLOListElement);
  private readonly more = byId('more', HTMLButtonElement);
  private readonly buttons = new Map<number, HTMLButtonElement>();
  private rows: Row[] = [];
  private canOpen = false;

  constructor(private readonly actions: GroupActions) {
    this.more.addEventListener('click', () => {
      const firstNew = this.rows[this.buttons.size].label;
      this.addPage();
      this.buttons.get(firstNew)?.focus();
    });
  }

  show(heading: string, rows: Row[], canOpen: boolean): void {
    const hadFocus = this.list.contains(document.activeElement);
    byId('list-heading', HTMLElement).textContent = heading;
    this.rows = rows;
    this.canOpen = canOpen;
    this.buttons.clear();
    this.list.replaceChildren();
    this.list.parentElement?.scrollTo(0, 0);
    this.addPage();
    if (hadFocus) this.list.querySelector('button')?.focus({ preventScroll: true });
  }

  highlight(selected: number | undefined): void {
    const index = this.rows.findIndex(({ label }) => label === selected);
    while (this.buttons.size <= index) this.addPage();
    for (const [label, button] of this.buttons) button.ariaPressed = String(label === selected);
  }

  /** Scrolls the list to a row, where that does not move the page. */
  reveal(label: number): void {
    const panel = this.list.parentElement;
    if (panel && panel.scrollHeight > panel.clientHeight) {
      this.buttons.get(label)?.scrollIntoView({ block: 'nearest' });
    }
  }

  private addPage(): void {
    const page = this.rows.slice(this.buttons.size, this.buttons.size + PAGE_ROWS);
    this.list.append(...page.map((row) => this.itemOf(row)));
    this.more.hidden = this.buttons.size === this.rows.length;
  }

  private itemOf({ label, title, amount, share, detail, colour }: Row): HTMLLIElement {
    const select = element(
      'button',
      'select',
      element('span', 'title', title),
      element('span', 'amount', amount),
      element('span', 'bar'),
      element('span', 'detail', detail),
    );
    select.ariaPressed = 'false';
    select.title = detail || title;
    select.addEventListener('click', () => this.actions.select(label));
    this.buttons.set(label, select);

    const item = element('li', '', select);
    item.style.setProperty('--colour', colour);
    item.style.setProperty('--share', String(share));
    if (this.canOpen) {
      const open = element('button', 'open');
      open.title = open.ariaLabel = `Zoom into ${title}`;
      open.addEventListener('click', () => this.actions.open(label));
      item.append(open);
    }
    return item;
  }
}
