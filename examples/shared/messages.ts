import { button, byId, element, withId } from './dom.js';

/** The progress bar with its cancel button, and the last error. They fill the page's `#messages`. */
export class Messages {
  private readonly statusText = withId('status-text', element('p', ''));
  private readonly bar = withId('progress', element('progress', ''));
  private readonly status = withId('status', element('div', 'message', this.statusText, this.bar));
  private readonly errorText = withId('error-text', element('p', ''));
  private readonly remedy = element('div', 'remedy');
  private readonly error = withId('error', element('div', 'message', this.errorText));

  constructor(onCancel: () => void) {
    this.status.append(withId('cancel', button('Cancel', onCancel)));
    this.error.append(
      withId(
        'dismiss',
        button('Dismiss', () => this.clearError()),
      ),
      this.remedy,
    );
    this.statusText.setAttribute('role', 'status');
    this.errorText.setAttribute('role', 'alert');
    this.bar.setAttribute('aria-labelledby', this.statusText.id);
    this.status.hidden = this.error.hidden = true;
    byId('messages', HTMLElement).append(this.error, this.status);
    addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && !document.querySelector('dialog[open]')) onCancel();
    });
  }

  showProgress(activity: string, fraction?: number): void {
    this.status.hidden = false;
    // A screen reader would repeat a text that is set again.
    if (this.statusText.textContent !== activity) this.statusText.textContent = activity;
    if (fraction === undefined) this.bar.removeAttribute('value');
    else this.bar.value = fraction;
  }

  endProgress(): void {
    this.status.hidden = true;
  }

  /** `controls` are those that may cure the error. */
  showError(message: string, ...controls: HTMLElement[]): void {
    this.remedy.replaceChildren(...controls);
    this.error.hidden = false;
    this.errorText.textContent = message;
  }

  clearError(): void {
    this.error.hidden = true;
    this.errorText.textContent = '';
    this.remedy.replaceChildren();
  }
}
